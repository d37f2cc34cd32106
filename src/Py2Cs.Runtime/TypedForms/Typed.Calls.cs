using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

// The typed forms of functions, and calls of them from other forms.
public abstract unsafe partial class Typed
{
    // What a form that gives a number returns when it gives up. Should that be the true result, the general code finds it.
    public const long NoInt = long.MinValue;
    public const double NoFloat = double.NaN;

    /// <summary>The room of the running function, for a loop in it.</summary>
    public static Room CurrentRoom => ThreadState.Current.OwnRoom();

    // The sources of an initializer that are not constants.
    public static Value NewList => new(null, Initializer.NewList);

    public static Value NewDict => new(null, Initializer.NewDict);

    public static Value Given(int position) => new(null, position);

    public static void Initializes(Code code, string attributes, params Value[] sources) =>
        code.Initializer = new(Code.Split(attributes), sources, code.Signature.Count - 1);

    public static void Attach(
        Code code, bool isPure, delegate*<Value, Room, Value> first, delegate*<Value, Room, Value> second = null) =>
        code.Forms = new(1, isPure, first, second);

    public static void Attach(
        Code code, bool isPure, delegate*<Value, Value, Room, Value> first, delegate*<Value, Value, Room, Value> second = null) =>
        code.Forms = new(2, isPure, first, second);

    public static void Attach(
        Code code, bool isPure, delegate*<Value, Value, Value, Room, Value> first,
        delegate*<Value, Value, Value, Room, Value> second = null) =>
        code.Forms = new(3, isPure, first, second);

    public static void Attach(
        Code code, bool isPure, delegate*<Value, Value, Value, Value, Room, Value> first,
        delegate*<Value, Value, Value, Value, Room, Value> second = null) =>
        code.Forms = new(4, isPure, first, second);

    [MethodImpl(AggressiveInlining)]
    public static bool Call(Value callee, Value a, Room room, out Value result) => Present(
        PureForms(callee, 1, room) is { } forms
            ? ((delegate*<Value, Room, Value>)forms.Form)(a, room.Inner)
            : default,
        out result);

    [MethodImpl(AggressiveInlining)]
    public static bool Call(Value callee, Value a, Value b, Room room, out Value result) => Present(
        PureForms(callee, 2, room) is { } forms
            ? ((delegate*<Value, Value, Room, Value>)forms.Form)(a, b, room.Inner)
            : default,
        out result);

    [MethodImpl(AggressiveInlining)]
    public static bool Call(Value callee, Value a, Value b, Value c, Room room, out Value result) => Present(
        PureForms(callee, 3, room) is { } forms
            ? ((delegate*<Value, Value, Value, Room, Value>)forms.Form)(a, b, c, room.Inner)
            : default,
        out result);

    [MethodImpl(AggressiveInlining)]
    public static bool Call(Value callee, Value a, Value b, Value c, Value d, Room room, out Value result) => Present(
        PureForms(callee, 4, room) is { } forms
            ? ((delegate*<Value, Value, Value, Value, Room, Value>)forms.Form)(a, b, c, d, room.Inner)
            : default,
        out result);

    /// <summary>The callee, if a keyword names the parameter at a position; else a missing value.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Value Naming(Value callee, int position, string keyword) =>
        callee.Reference is PyFunction function && function.Code.Signature.IndexOfKeyword(keyword) == position ? callee : default;

    public static bool Runs(Value callee, Code code) => callee.Reference is PyFunction function && function.Code == code;

    [MethodImpl(AggressiveInlining)]
    public static bool Returned(long result, out long same) => (same = result) != NoInt;

    [MethodImpl(AggressiveInlining)]
    public static bool Returned(double result, out double same) => Present(result, out same);

    [MethodImpl(AggressiveInlining)]
    public static bool Returned(Value result, out Value same) => Present(result, out same);

    public static Value Result(long result) => result == NoInt ? default(Value) : result;

    public static Value Result(double result) => double.IsNaN(result) ? default(Value) : result;

    public static Value Result(Value result) => result;

    [MethodImpl(AggressiveInlining)]
    private static TypedFunction? PureForms(Value callee, int count, Room room) =>
        room.HasInner && callee.Reference is PyFunction { Forms: { } forms } && forms.PureCount == count ? forms : null;
}
