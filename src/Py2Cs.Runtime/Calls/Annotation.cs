namespace Py2Cs.Runtime;

/// <summary>One annotation, which is evaluated only when the program asks for it.</summary>
/// <param name="name">What it annotates.</param>
/// <param name="source">Its text.</param>
/// <param name="evaluate">Gives its value; null under <c>from __future__ import annotations</c>.</param>
public sealed class Annotation(string name, string source, Func<Value>? evaluate = null)
{
    /// <summary>The highest <c>annotationlib.Format</c> that asks for values.</summary>
    private const int LastValueFormat = 2;

    private static readonly Code AnnotateCode = new(null, "__annotate__", 1, "format, /");

    internal string Name => name;

    internal string Source => source;

    /// <summary>The module that it was written in, once it belongs to an <c>__annotate__</c> function.</summary>
    internal ModuleScope? Scope { get; private set; }

    internal bool IsText => evaluate is null;

    internal Value Value => evaluate?.Invoke() ?? source;

    /// <summary>Makes an <c>__annotate__</c> function. The list may go on growing.</summary>
    internal static PyFunction Function(ModuleScope? scope, IReadOnlyList<Annotation> annotations)
    {
        foreach (var annotation in annotations)
        {
            annotation.Scope ??= scope;
        }

        return new PyFunction(
            AnnotateCode, Annotate)
        { Evaluates = annotations, Module = (scope?.ModuleName ?? default).Or(Value.None) };

        Value Annotate(Value format)
        {
            if (format > LastValueFormat)
            {
                throw Error.New(ExceptionTypes.NotImplementedError);
            }

            var values = new PyDict();
            foreach (var annotation in annotations)
            {
                values[annotation.Name] = annotation.Value;
            }

            return values;
        }
    }

    /// <summary>What <c>__annotations__</c> is, given <c>__annotate__</c>.</summary>
    internal static PyDict Evaluate(Value annotate)
    {
        var result = TypeChecks.IsCallable(annotate) ? annotate.Call(1) : new PyDict();
        return result.Reference as PyDict ?? throw Error.TypeError($"__annotate__ returned non-dict of type '{result.TypeName}'");
    }

    internal static Value RequireAnnotate(Value value) =>
        value.IsMissing ? throw Error.TypeError("__annotate__ cannot be deleted")
        : value.IsNone || TypeChecks.IsCallable(value) ? value
        : throw Error.TypeError("__annotate__ must be callable or None");
}
