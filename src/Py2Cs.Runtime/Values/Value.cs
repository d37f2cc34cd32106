namespace Py2Cs.Runtime;

public readonly partial struct Value;
