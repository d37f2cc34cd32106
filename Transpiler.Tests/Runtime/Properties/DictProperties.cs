using CsCheck;
using Py2Cs.Runtime;
using static Transpiler.Tests.Runtime.Properties.Property;

namespace Transpiler.Tests.Runtime.Properties;

/// <summary>A dict against a list of pairs that is searched from the start.</summary>
public class DictProperties
{
    private static readonly Gen<(string Method, Key Key)[]> Histories = Gen.Select(
        Gen.OneOf("__setitem__", "__setitem__", "__setitem__", "setdefault", "get", "pop", "pop", "popitem", "copy"),
        Gen.Select(Gen.Int[-2, 12], Gen.Int[0, 4], (number, form) => new Key(number, form))).Array[0, 150];

    [Fact]
    public void Any_history_leaves_the_same_items_in_the_same_order() => Holds(Histories, Replay, count: 200);

    private static void Replay((string Method, Key Key)[] history)
    {
        var dict = Builtin("dict").Call();
        List<(Key Key, long Item)> model = [];
        var item = 0L;
        foreach (var (method, key) in history)
        {
            item++;
            var place = model.FindIndex(pair => pair.Key.Identity == key.Identity);
            var call = Attributes.Get(dict, method);
            if (method == "copy")
            {
                dict = call.Call();
            }
            else if (method == "popitem" && model is [.., var last])
            {
                Assert.Equal(Text(last), Repr(call.Call()));
                model.RemoveAt(model.Count - 1);
            }
            else if (method == "popitem")
            {
                Assert.True(Assert.Throws<PythonException>(() => call.Call()).Is(ExceptionTypes.KeyError));
            }
            else
            {
                var expected = method == "__setitem__" ? "None" : $"{(place < 0 ? item : model[place].Item)}";
                Assert.Equal(expected, Repr(call.Call(key.Value, item)));
                Update(model, method, place, (key, item));
            }

            Assert.Equal(
                $"dict_items([{string.Join(", ", model.Select(Text))}])", Repr(Attributes.Get(dict, "items").Call()));
        }
    }

    private static void Update(List<(Key Key, long Item)> model, string method, int place, (Key Key, long Item) pair)
    {
        switch (method, place)
        {
            case ("__setitem__" or "setdefault", < 0):
                model.Add(pair);
                break;
            case ("__setitem__", _):
                model[place] = (model[place].Key, pair.Item);
                break;
            case ("pop", >= 0):
                model.RemoveAt(place);
                break;
        }
    }

    private static string Text((Key Key, long Item) pair) => $"({Repr(pair.Key.Value)}, {pair.Item})";

    /// <summary>A number as an int, as the equal float, as text, in a tuple, or shifted so that hashes collide.</summary>
    private sealed record Key(long Number, int Form)
    {
        internal (long, int) Identity => (Number, Form == 1 || (Form == 4 && Number == 0) ? 0 : Form);

        internal Value Value => Form switch
        {
            0 => (Value)Number,
            1 => (Value)(double)Number,
            2 => (Value)$"{Number}",
            3 => (Value)PyTuple.Of(Number),
            _ => (Value)(Number << 32),
        };
    }
}
