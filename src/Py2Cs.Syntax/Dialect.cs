namespace Py2Cs.Syntax;

/// <summary>The edition of the language that source text is written in. Compiled code carries it along.</summary>
public enum Dialect
{
    /// <summary>Python 3.14, the default.</summary>
    Python314,

    /// <summary>Python 1.5.2.</summary>
    Python15,
}
