using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

// Calls that name parameters or leave some out. The commonest are settled here, and the rest by ArgumentBinding.
internal sealed partial class PyFunction
{
    /// <summary>
    /// Calls with keywords that each name a parameter. Gives a missing value where a call needs more than that and the defaults.
    /// </summary>
    public Value TryCall(Value self, ReadOnlySpan<Argument> arguments)
    {
        var position = self.IsMissing ? 0 : 1;
        var given = position + arguments.Length;
        if (namedCount < given)
        {
            return default;
        }

        if (given != directCount || !AreInOrder(arguments, position))
        {
            return TryReorder(self, arguments);
        }

        return arguments switch
        {
            [var a] => self.IsMissing ? Call(a.Value) : Call(self, a.Value),
            [var a, var b] => self.IsMissing ? Call(a.Value, b.Value) : Call(self, a.Value, b.Value),
            [var a, var b, var c] => self.IsMissing ? Call(a.Value, b.Value, c.Value) : Call(self, a.Value, b.Value, c.Value),
            _ => TryReorder(self, arguments),
        };
    }

    /// <summary>Whether each keyword stands where its parameter does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool AreInOrder(ReadOnlySpan<Argument> arguments, int position)
    {
        var signature = Code.Signature;
        foreach (ref readonly var argument in arguments)
        {
            if (argument.Kind != ArgumentKind.Plain
                && (position < signature.PositionalOnlyCount || !ReferenceEquals(signature.Names[position], argument.Name)))
            {
                return false;
            }

            position++;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value TryReorder(Value self, ReadOnlySpan<Argument> arguments)
    {
        var position = self.IsMissing ? 0 : 1;
        var given = position + arguments.Length;
        var signature = Code.Signature;
        var buffer = default(ArgumentBuffer);
        buffer[0] = self;
        foreach (ref readonly var argument in arguments)
        {
            var index = argument.Kind switch
            {
                ArgumentKind.Plain when position < signature.PositionalCount => position++,
                ArgumentKind.Named => signature.IndexOfKeyword(argument.Name!),
                _ => -1,
            };
            if (index < 0 || !buffer[index].IsMissing)
            {
                return default;
            }

            Value.Put(ref buffer[index], argument.Value);
        }

        return given == namedCount || ArgumentBinding.TryFillDefaults(this, buffer, position) ? CallWithAll(ref buffer) : default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Value CallWithAll(ref ArgumentBuffer buffer) => directCount switch
    {
        1 => Call(buffer[0]),
        2 => Call(buffer[0], buffer[1]),
        3 => Call(buffer[0], buffer[1], buffer[2]),
        4 => Call(buffer[0], buffer[1], buffer[2], buffer[3]),
        _ => Invoke(buffer[..namedCount]),
    };

    // These stand apart so that the direct paths have small frames.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value CallGenerally() => LastDefault(0) is { IsMissing: false } last ? Call(last) : CallPositionally([]);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value CallGenerally(Value a) => LastDefault(1) is { IsMissing: false } last ? Call(a, last) : CallPositionally([a]);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value CallGenerally(Value a, Value b) =>
        LastDefault(2) is { IsMissing: false } last ? Call(a, b, last) : CallPositionally([a, b]);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value CallGenerally(Value a, Value b, Value c) =>
        LastDefault(3) is { IsMissing: false } last ? Call(a, b, c, last) : CallPositionally([a, b, c]);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value CallGenerally(Value a, Value b, Value c, Value d) =>
        LastDefault(4) is { IsMissing: false } last ? Invoke([a, b, c, d, last]) : CallPositionally([a, b, c, d]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Value CallPositionally(ReadOnlySpan<Value> values) =>
        values.Length == namedCount && namedCount == Code.Signature.PositionalCount
            ? Invoke(values)
            : values.Length < namedCount ? CallWithDefaults(values)
            : BindAndInvoke(new Arguments(values));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value CallWithDefaults(ReadOnlySpan<Value> values)
    {
        var buffer = default(ArgumentBuffer);
        for (var index = 0; index < values.Length; index++)
        {
            buffer[index] = values[index];
        }

        return values.Length <= Code.Signature.PositionalCount && ArgumentBinding.TryFillDefaults(this, buffer, values.Length)
            ? CallWithAll(ref buffer)
            : BindAndInvoke(new Arguments(values));
    }

    /// <summary>The default of the last parameter, if a call with this many arguments leaves out only that.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Value LastDefault(int given) => directCount == given + 1 && Defaults is { Span: [.., var last] } ? last : default;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value BindAndInvoke(Arguments arguments)
    {
        var count = Code.Signature.Count;

        // Two parameters, and neither has a name that a call can use: a wrapper's *args and **kwargs.
        if (count == 2 && Code.Signature.Names.Length == 0)
        {
            return Invoke([PyTuple.CopyOf(arguments.Positional), arguments.KeywordDictionary()]);
        }

        var buffer = default(ArgumentBuffer);
        var bound = count <= ArgumentBuffer.Length ? ((Span<Value>)buffer)[..count] : new Value[count];
        ArgumentBinding.Bind(this, arguments, bound);
        return Invoke(bound);
    }
}
