using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

/// <summary>What a value holds.</summary>
/// <remarks>
/// These take the value by copy. A member of <see cref="Value"/> takes its address, so one call that the JIT does not inline,
/// even in a <c>throw</c>, would keep the variable out of registers in the whole method. They compare types rather than use
/// <c>is</c>, which in precompiled code is a call.
/// </remarks>
internal static class ValueKinds
{
    extension(Value value)
    {
        public bool IsMissingOrNone => value.Reference is null || value.Reference == Tags.None;

        public bool IsNotImplemented => value.Reference == Tags.NotImplemented;

        /// <summary>
        /// Whether this is exactly an int that fits in <see cref="Value.Bits"/>. No such int is ever a <see cref="PyBigInt"/>.
        /// </summary>
        public bool IsSmallInt
        {
            [MethodImpl(AggressiveInlining)]
            get => value.Reference is not null && value.Reference.GetType() == typeof(IntTag);
        }

        public bool IsFloat
        {
            [MethodImpl(AggressiveInlining)]
            get => value.Reference is not null && value.Reference.GetType() == typeof(FloatTag);
        }

        public bool IsBool
        {
            [MethodImpl(AggressiveInlining)]
            get => value.Reference is not null && value.Reference.GetType() == typeof(BoolTag);
        }

        // For an operand, which is never missing. Inlined code is shorter without the test for null.
        public bool HoldsInt
        {
            [MethodImpl(AggressiveInlining)]
            get => value.Reference!.GetType() == typeof(IntTag);
        }

        public bool HoldsFloat
        {
            [MethodImpl(AggressiveInlining)]
            get => value.Reference!.GetType() == typeof(FloatTag);
        }

        public bool HoldsText
        {
            [MethodImpl(AggressiveInlining)]
            get => value.Reference!.GetType() == typeof(string);
        }

        public bool HoldsList
        {
            [MethodImpl(AggressiveInlining)]
            get => value.Reference!.GetType() == typeof(PyList);
        }

        public PyType Type
        {
            [MethodImpl(AggressiveInlining)]
            get => value.Object.Shape.Type;
        }

        /// <summary>The plain int, float or str inside an instance of a subclass; any other value as it is.</summary>
        public Value Unboxed
        {
            [MethodImpl(AggressiveInlining)]
            get => value.Reference is PyBoxed boxed ? boxed.Inner : value;
        }

        /// <summary>The text of a str or of an instance of a subclass; else null.</summary>
        public string? AsString
        {
            [MethodImpl(AggressiveInlining)]
            get => value.Reference as string ?? (value.Reference as PyBoxed)?.Inner.Reference as string;
        }

        /// <summary>The type's name as error messages give it.</summary>
        public string TypeName => value.Type.MessageName;

        public bool IsInstanceOf(PyType type) => value.Type.IsSubtypeOf(type);

        [MethodImpl(AggressiveInlining)]
        public Value Or(Value fallback) => value.IsMissing ? fallback : value;
    }
}
