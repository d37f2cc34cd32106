using System.Runtime.CompilerServices;

namespace Py2Cs.Library;

/// <summary>The methods that a dataclass is given. Each has inline caches of its own, as compiled code would.</summary>
internal static class DataclassMethods
{
    private static readonly NamedSentinel FromFactory = new("<factory>");

    public static PyFunction Init(PyType type, DataclassField[] fields, bool isFrozen, bool hasSlots)
    {
        var accepted = fields.Where(field => field.Kind != FieldKind.ClassVariable && field.InInit.IsTrue).ToArray();
        DataclassField[] positional = [.. accepted.Where(field => !field.KeywordOnly)],
            keywords = [.. accepted.Except(positional)];
        DataclassField[] parameters = [.. positional, .. keywords];
        var optional = positional.SkipWhile(field => DefaultOf(field).IsMissing).ToArray();
        if (Array.FindIndex(optional, field => DefaultOf(field).IsMissing) is > 0 and var late)
        {
            throw Error.TypeError(
                $"non-default argument '{optional[late].Key}' follows default argument '{optional[late - 1].Key}'");
        }

        Store[] stores = [.. fields.Where(field => field.Kind == FieldKind.Stored
            && (field.InInit.IsTrue || field.HasFactory || (hasSlots && field.HasDefault))).Select(field =>
            new Store(field, Array.IndexOf(parameters, field) + 1, isFrozen))];
        var passedOn = Array.ConvertAll(
            Array.FindAll(fields, field => field.Kind == FieldKind.InitOnly), field => Array.IndexOf(parameters, field) + 1);
        var postInit = Attributes.Find(type, "__post_init__").IsMissing ? null : new AttributeSite("__post_init__");
        string[] names = [fields.Any(field => field.Key == "self")
            ? "__dataclass_self__"
            : "self", .. positional.Select(field => field.Key), "*", .. keywords.Select(field => field.Key)];
        var init = LibraryFunction.Create("__init__", string.Join(", ", names), Run);
        init.Defaults = optional.Length == 0 ? null : PyTuple.Of(Array.ConvertAll(optional, DefaultOf));
        foreach (var field in keywords.Where(field => !DefaultOf(field).IsMissing))
        {
            (init.KeywordDefaults ??= new PyDict())[field.Name] = DefaultOf(field);
        }

        if (!isFrozen && postInit is null && keywords.Length == 0 && Array.TrueForAll(stores, store => store.IsPlain))
        {
            var sources = Array.ConvertAll(stores, store => store.Source);
            init.Code.Initializer = new(Array.ConvertAll(stores, store => store.Name), sources, positional.Length);
        }

        init.Annotate = AnnotationLibModule.Annotator(
            [.. accepted.Select(field => field.Annotation!), AnnotationLibModule.Constant("return", Value.None)], type.ModuleName
                ?? "");
        return init;

        Value Run(ReadOnlySpan<Value> given)
        {
            foreach (var store in stores)
            {
                store.Run(given);
            }

            if (postInit is not null)
            {
                var extra = passedOn.Length == 0 ? [] : new Value[passedOn.Length];
                for (var index = 0; index < extra.Length; index++)
                {
                    extra[index] = given[passedOn[index]];
                }

                postInit.Method(given[0]).Call(extra);
            }

            return Value.None;
        }
    }

    public static PyFunction Repr(DataclassField[] fields)
    {
        var guarded = LibraryFunction.Create("__repr__", "self", given =>
        {
            var self = given[0];
            return Representation.Guarded(self.Object, "...", () => Plain(self));
        });

        // pprint lays out a dataclass field by field only if it finds this name here.
        var plain = LibraryFunction.Create("__create_fn__.<locals>.__repr__", "self", given => Plain(given[0]));
        Attributes.Set(guarded, "__wrapped__", plain);
        return guarded;

        string Plain(Value self) => $"{self.Type.QualifiedName}({Show(self, fields)})";
    }

    public static string ShowFields(Value self) =>
        Show(self, DataclassesModule.FieldsOf(self).Where(field => field.InRepr.IsTrue));

    public static PyFunction Equal(DataclassField[] fields)
    {
        var sites = Sites(fields);
        return Binary("__eq__", (self, other) =>
        {
            if (self.Is(other) || self.Type != other.Type)
            {
                return self.Is(other) ? true : Value.NotImplemented;
            }

            Value result = true;
            for (var index = 0; index < sites.Length && result.IsTrue; index++)
            {
                result = sites[index].Get(self) == sites[index].Get(other);
            }

            return result;
        });
    }

    public static PyFunction Order(DataclassField[] fields, CompareOperation operation)
    {
        var sites = Sites(fields);
        return Binary(Slot.Comparisons[(int)operation].Name, (self, other) =>
        {
            if (self.Type != other.Type)
            {
                return Value.NotImplemented;
            }

            foreach (var site in sites)
            {
                var (a, b) = (site.Get(self), site.Get(other));
                if (!Comparisons.SameOrEqual(a, b))
                {
                    return Comparisons.Compare(a, b, operation);
                }
            }

            return Comparisons.Holds(0, operation);
        });
    }

    public static PyFunction Hash(DataclassField[] fields)
    {
        var sites = Sites(fields);
        return new PyFunction(new Code(null, "__hash__", 1, "self"), (Value self) =>
        {
            var buffer = default(ArgumentBuffer);
            var values = sites.Length <= ArgumentBuffer.Length ? buffer[..sites.Length] : new Value[sites.Length];
            for (var index = 0; index < sites.Length; index++)
            {
                Value.Put(ref values[index], sites[index].Get(self));
            }

            return (Value)ItemHashing.Tuple(values);
        });
    }

    /// <summary>The <c>__setattr__</c> or <c>__delattr__</c> of a frozen class.</summary>
    public static PyFunction Guard(string name, StrongBox<PyType> type, DataclassField[] fields)
    {
        var isAssignment = name == "__setattr__";
        return LibraryFunction.Create(name, isAssignment ? "self, name, value" : "self, name", given =>
        {
            var attribute = given[1];
            if (given[0].Type == type.Value || fields.Any(field => field.Name == attribute))
            {
                throw Error.New(
                    DataclassesModule.State.FrozenError,
                    $"cannot {(isAssignment ? "assign to" : "delete")} field {attribute.Repr()}");
            }

            return Attributes.Get(PySuper.Create(type.Value, given[0]), name).Call(given[1..]);
        });
    }

    public static Value GetState(Value self) => DataclassesModule.FieldsOf(self).ToPyList(field => self.Attr(field.Key));

    public static Value SetState(Value self, Value state)
    {
        foreach (var (field, value) in DataclassesModule.FieldsOf(self).Zip(state.Elements()))
        {
            Attributes.SetPlain(self, field.Key, value);
        }

        return Value.None;
    }

    private static string Show(Value self, IEnumerable<DataclassField> fields) =>
        string.Join(", ", fields.Select(field => $"{field.Key}={self.Attr(field.Key).Repr()}"));

    private static Value DefaultOf(DataclassField field) =>
        field.HasFactory ? FromFactory : field.HasDefault ? field.Default : default;

    private static AttributeSite[] Sites(DataclassField[] fields) =>
        Array.ConvertAll(fields, field => new AttributeSite(field.Key));

    private static PyFunction Binary(string name, Func<Value, Value, Value> body) =>
        new(new Code(null, name, 1, "self, other"), body);

    /// <summary>One assignment of <c>__init__</c>. A position of 0 means that the field is no parameter.</summary>
    private sealed class Store(DataclassField field, int position, bool isFrozen)
    {
        private readonly string name = field.Key;
        private readonly AttributeSite site = new(field.Key);
        private readonly Value factory = field.HasFactory ? field.Factory : default;
        private readonly Value fallback = DefaultOf(field);
        private Resolution known = Resolution.Empty;
        private Shape? next;

        public string Name => name;

        public bool IsPlain => position > 0 && factory.IsMissing;

        /// <summary>What an <see cref="Initializer"/> says of a plain store.</summary>
        public Value Source => Typed.Given(position);

        public void Run(ReadOnlySpan<Value> given)
        {
            var value = position > 0 ? given[position] : fallback;
            value = value.Reference == FromFactory && !factory.IsMissing ? factory.Call() : value;
            if (isFrozen)
            {
                SetFrozen(given[0].Object, value);
            }
            else
            {
                site.Set(given[0], value);
            }
        }

        /// <summary>
        /// Goes round the class's <c>__setattr__</c>, remembering the shape that adding the attribute leads to.
        /// </summary>
        private void SetFrozen(PyObject self, Value value)
        {
            if (self.Shape == known.Shape && next is not null)
            {
                InstanceStorage.Append(self, next, value);
                return;
            }

            var before = self.Shape;
            Attributes.SetPlain(self, name, value);
            known = before.Resolve(name);
            var isAppended = self.Shape != before && !self.Shape.UsesDictionary && known.Read != AttributeRead.Descriptor
                && known.ClassValue.Or(Value.None).Type is { IsHeap: false };
            next = isAppended ? self.Shape : null;
        }
    }
}
