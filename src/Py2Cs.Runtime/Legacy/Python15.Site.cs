namespace Py2Cs.Runtime;

public abstract partial class Python15
{
    /// <summary>One attribute name in one generated module, as <see cref="AttributeSite"/> is in Python 3.14.</summary>
    public sealed class Site(string name)
    {
        private readonly long hash = Hashing.Text(name);
        private readonly bool isSpecial = name.StartsWith("__", StringComparison.Ordinal);
        private readonly AttributeSite shared = new(name);
        private readonly PyObject? ofList = LegacyAttributes.MethodOf(PyList.Class, name);
        private readonly PyObject? ofDictionary = LegacyAttributes.MethodOf(PyDict.Class, name);
        private int hint;

        public Value Get(Value target) => target.Reference switch
        {
            ClassicInstance instance when !isSpecial && instance.Members.Find(name, hash, ref hint) is { IsMissing: false } own =>
                own,
            PyModule => shared.Get(target),
            _ => LegacyAttributes.Get(target, name),
        };

        public void Set(Value target, Value value)
        {
            if (!isSpecial && target.Reference is ClassicInstance { Parent.Setter.IsMissing: true } instance)
            {
                instance.Members.Set(name, hash, value);
            }
            else
            {
                LegacyAttributes.Set(target, name, value);
            }
        }

        public Method Method(Value target) => target.Reference switch
        {
            ClassicInstance instance when instance.Members.Find(name, hash).IsMissing
                && instance.Parent.Find(name, hash, out _).Reference is PyFunction function => new(function, target),
            PyList when ofList is not null => new(ofList, target),
            PyDict when ofDictionary is not null => new(ofDictionary, target),
            _ => new(Get(target).Object, default),
        };

        public Value CallAppend(Value target, Value item) =>
            target.HoldsList ? shared.CallAppend(target, item) : Method(target).Call(item);

        public Value CallGet(Value target, Value key) => Method(target).Call(key);

        public Value CallGet(Value target, Value key, Value fallback) => Method(target).Call(key, fallback);
    }
}
