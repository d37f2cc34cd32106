using Py2Cs.Compiler.Binding;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>A variable that a typed form uses.</summary>
internal sealed class FormVariable(Symbol symbol, bool isGlobal)
{
    public Symbol Symbol => symbol;

    public bool IsGlobal => isGlobal;

    public bool IsAssigned { get; set; }

    /// <summary>Whether the form declares it, so that no turn sees the value of another.</summary>
    public bool IsInner { get; set; }

    /// <summary>Whether the general code gets it all the same, when it resumes an inner loop.</summary>
    public bool IsHandedOver { get; set; }

    public bool IsResized { get; set; }

    /// <summary>Whether it is compared with None, and so may well be no number.</summary>
    public bool MayBeNone { get; set; }
}
