namespace Py2Cs.Runtime;

/// <summary>Deals an exception out to the <c>except*</c> clauses of a statement, and gathers what they leave and raise.</summary>
public sealed class StarClauses
{
    private readonly PythonException handled;
    private readonly PyException original;
    private readonly List<PyException> raised = [];
    private PyException? rest;

    internal StarClauses(PythonException error)
    {
        handled = error;
        rest = original = error.Instance;
    }

    /// <summary>Takes the part that a clause handles, or gives null if there is none.</summary>
    public PythonException? Take(Value classes)
    {
        var types =
            Array.ConvertAll(classes.Reference is PyTuple tuple ? tuple.Items : [classes], PythonException.RequireExceptionClass);
        if (Array.Exists(types, type => type.IsSubtypeOf(ExceptionTypes.BaseExceptionGroup)))
        {
            throw Error.TypeError("catching ExceptionGroup with except* is not allowed. Use except instead.");
        }

        PyException? part = null;
        if (rest is not null && Array.Exists(types, rest.Type.IsSubtypeOf))
        {
            (part, rest) = (ExceptionGroups.IsGroup(rest) ? rest : Wrap(rest), null);
        }
        else if (rest is not null && ExceptionGroups.IsGroup(rest))
        {
            var pair = Attributes.Get(rest, "split").Call(classes);
            var items = pair.Reference switch
            {
                PyTuple { Items.Length: >= 2 } result => result.Items,
                PyTuple result =>
                    throw Error.TypeError(
                        $"{rest.Type.MessageName}.split must return a 2-tuple, got tuple of size {result.Items.Length}"),
                _ => throw Error.TypeError($"{rest.Type.MessageName}.split must return a tuple, not {pair.TypeName}"),
            };
            (part, rest) = (items[0].Reference as PyException, items[1].Reference as PyException);
        }

        // The headers of later clauses still see the part that was last taken.
        handled.Instance = part ?? handled.Instance;
        return part is null ? null : new PythonException(part, isReraise: true);
    }

    /// <summary>Records what a clause raised.</summary>
    public void Add(PythonException error) => raised.Add(error.Instance);

    /// <summary>Raises whatever was not handled, together with whatever the clauses raised.</summary>
    public void Finish()
    {
        List<PyException> all = rest is null ? raised : [.. raised, rest];
        if (ExceptionGroups.IsGroup(original))
        {
            var kept = all.FindAll(IsOfOriginal);
            all.RemoveAll(IsOfOriginal);
            if (ExceptionGroups.Projection(original, kept) is { } remainder)
            {
                all.Add(remainder);
            }
        }

        if (all.Count > 0)
        {
            throw new PythonException(all is [var only] ? only : ExceptionGroups.Create(new PyList([.. all])), isReraise: true);
        }
    }

    private static PyException Wrap(PyException naked)
    {
        var group = ExceptionGroups.Create(PyTuple.Of(naked));
        Activation.Record(ThreadState.Current, group);
        return group;
    }

    /// <summary>A part of the group inherits these three, and a bare <c>raise</c> changes none of them.</summary>
    private bool IsOfOriginal(PyException error) =>
        error.Traceback == original.Traceback && error.Cause == original.Cause && error.Context == original.Context;
}
