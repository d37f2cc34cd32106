using Microsoft.CodeAnalysis;

namespace Py2Cs.Generators;

/// <summary>An adapter's call to an attributed method.</summary>
internal sealed class Invocation
{
    private const int MostSmallArguments = 3;

    private readonly IMethodSymbol method;
    private readonly int receiverCount;

    public Invocation(IMethodSymbol method, bool hasReceiver)
    {
        this.method = method;
        receiverCount = hasReceiver ? 1 : 0;
        Parameters = [.. method.Parameters.Skip(method.IsStatic ? receiverCount : 0)];
        if (Parameters.LastOrDefault() is { Type.Name: "Arguments" or "ReadOnlySpan" } rest)
        {
            Rest = rest;
            Parameters.Remove(rest);
        }
    }

    /// <summary>The parameters that each take one Python argument, not counting the receiver.</summary>
    public List<IParameterSymbol> Parameters { get; }

    /// <summary>The parameter that takes the remaining arguments, if there is one.</summary>
    public IParameterSymbol? Rest { get; }

    /// <summary>Whether the adapter takes its arguments in registers rather than in a span.</summary>
    public bool IsSmall => Rest is null && Parameters.Count + receiverCount <= MostSmallArguments;

    /// <summary>Whether the adapter serves only the calls whose arguments fit in registers.</summary>
    public bool TakesFewArguments { get; set; }

    /// <summary>The call, given the receiver as a Python value and the other arguments as they are to be passed.</summary>
    public string With(params string[] arguments)
    {
        if (!method.IsStatic)
        {
            return $"{Conversion.Receiver(arguments[0], method.ContainingType)}.{method.Name}({string.Join(", ", arguments.Skip(1))})";
        }

        var passed = arguments.Select(
            (text, index) => index < receiverCount ? Conversion.Receiver(text, method.Parameters[0].Type) : text);
        return $"{method.Name}({string.Join(", ", passed)})";
    }

    public string WithConvertedArguments(string function, string? signature)
    {
        var parts = (signature ?? "").Split([", "], StringSplitOptions.RemoveEmptyEntries).ToList();
        var positionalOnly = signature is null ? Parameters.Count : parts.IndexOf("/");
        parts.RemoveAll(part => part is "/" or "*");
        List<string> arguments = receiverCount == 1 ? [Source(0)] : [];
        for (var index = 0; index < Parameters.Count; index++)
        {
            var place = index >= positionalOnly ? $" '{parts.ElementAtOrDefault(index)}'"
                : Parameters.Count == 1 ? ""
                : $" {index + 1}";
            arguments.Add(Conversion.Argument(Source(index + receiverCount), Parameters[index], $"{function}() argument{place}"));
        }

        if (Rest is not null)
        {
            var skipped = Parameters.Count + receiverCount;
            arguments.Add(Rest.Type.Name == "Arguments" ? $"arguments.Skip({skipped})" : $"arguments.Values[{skipped}..]");
        }

        return With([.. arguments]);
    }

    private string Source(int position) =>
        !IsSmall && !TakesFewArguments ? $"arguments.Values[{position}]"
        : position < MostSmallArguments ? $"a{position}"
        : "default(Value)";
}
