namespace Py2Cs.Runtime;

/// <summary>The built-in exception classes.</summary>
internal static class ExceptionTypes
{
    private static readonly List<PyType> Declared = [];

    public static readonly PyType BaseException = Declare(PyException.Class);
    public static readonly PyType BaseExceptionGroup = Declare("BaseExceptionGroup", BaseException);
    public static readonly PyType GeneratorExit = Declare("GeneratorExit", BaseException);
    public static readonly PyType KeyboardInterrupt = Declare("KeyboardInterrupt", BaseException);
    public static readonly PyType SystemExit = Declare("SystemExit", BaseException);
    public static readonly PyType Exception = Declare("Exception", BaseException);
    public static readonly PyType ArithmeticError = Declare("ArithmeticError", Exception);
    public static readonly PyType FloatingPointError = Declare("FloatingPointError", ArithmeticError);
    public static readonly PyType OverflowError = Declare("OverflowError", ArithmeticError);
    public static readonly PyType ZeroDivisionError = Declare("ZeroDivisionError", ArithmeticError);
    public static readonly PyType AssertionError = Declare("AssertionError", Exception);
    public static readonly PyType AttributeError = Declare("AttributeError", Exception);
    public static readonly PyType BufferError = Declare("BufferError", Exception);
    public static readonly PyType EOFError = Declare("EOFError", Exception);
    public static readonly PyType ImportError = Declare("ImportError", Exception);
    public static readonly PyType ModuleNotFoundError = Declare("ModuleNotFoundError", ImportError);
    public static readonly PyType LookupError = Declare("LookupError", Exception);
    public static readonly PyType IndexError = Declare("IndexError", LookupError);
    public static readonly PyType KeyError = Declare("KeyError", LookupError);
    public static readonly PyType MemoryError = Declare("MemoryError", Exception);
    public static readonly PyType NameError = Declare("NameError", Exception);
    public static readonly PyType UnboundLocalError = Declare("UnboundLocalError", NameError);
    public static readonly PyType OSError = Declare("OSError", Exception);
    public static readonly PyType BlockingIOError = Declare("BlockingIOError", OSError);
    public static readonly PyType ChildProcessError = Declare("ChildProcessError", OSError);
    public static readonly PyType ConnectionError = Declare("ConnectionError", OSError);
    public static readonly PyType BrokenPipeError = Declare("BrokenPipeError", ConnectionError);
    public static readonly PyType ConnectionAbortedError = Declare("ConnectionAbortedError", ConnectionError);
    public static readonly PyType ConnectionRefusedError = Declare("ConnectionRefusedError", ConnectionError);
    public static readonly PyType ConnectionResetError = Declare("ConnectionResetError", ConnectionError);
    public static readonly PyType FileExistsError = Declare("FileExistsError", OSError);
    public static readonly PyType FileNotFoundError = Declare("FileNotFoundError", OSError);
    public static readonly PyType InterruptedError = Declare("InterruptedError", OSError);
    public static readonly PyType IsADirectoryError = Declare("IsADirectoryError", OSError);
    public static readonly PyType NotADirectoryError = Declare("NotADirectoryError", OSError);
    public static readonly PyType PermissionError = Declare("PermissionError", OSError);
    public static readonly PyType ProcessLookupError = Declare("ProcessLookupError", OSError);
    public static readonly PyType TimeoutError = Declare("TimeoutError", OSError);
    public static readonly PyType ReferenceError = Declare("ReferenceError", Exception);
    public static readonly PyType RuntimeError = Declare("RuntimeError", Exception);
    public static readonly PyType NotImplementedError = Declare("NotImplementedError", RuntimeError);
    public static readonly PyType PythonFinalizationError = Declare("PythonFinalizationError", RuntimeError);
    public static readonly PyType RecursionError = Declare("RecursionError", RuntimeError);
    public static readonly PyType StopAsyncIteration = Declare("StopAsyncIteration", Exception);
    public static readonly PyType StopIteration = Declare("StopIteration", Exception);
    public static readonly PyType SyntaxError = Declare("SyntaxError", Exception);
    public static readonly PyType IndentationError = Declare("IndentationError", SyntaxError);
    public static readonly PyType TabError = Declare("TabError", IndentationError);
    public static readonly PyType SystemError = Declare("SystemError", Exception);
    public static readonly PyType TypeError = Declare("TypeError", Exception);
    public static readonly PyType ValueError = Declare("ValueError", Exception);
    public static readonly PyType UnicodeError = Declare("UnicodeError", ValueError);
    public static readonly PyType UnicodeDecodeError = Declare("UnicodeDecodeError", UnicodeError);
    public static readonly PyType UnicodeEncodeError = Declare("UnicodeEncodeError", UnicodeError);
    public static readonly PyType UnicodeTranslateError = Declare("UnicodeTranslateError", UnicodeError);
    public static readonly PyType Warning = Declare("Warning", Exception);
    public static readonly PyType BytesWarning = Declare("BytesWarning", Warning);
    public static readonly PyType DeprecationWarning = Declare("DeprecationWarning", Warning);
    public static readonly PyType EncodingWarning = Declare("EncodingWarning", Warning);
    public static readonly PyType FutureWarning = Declare("FutureWarning", Warning);
    public static readonly PyType ImportWarning = Declare("ImportWarning", Warning);
    public static readonly PyType PendingDeprecationWarning = Declare("PendingDeprecationWarning", Warning);
    public static readonly PyType ResourceWarning = Declare("ResourceWarning", Warning);
    public static readonly PyType RuntimeWarning = Declare("RuntimeWarning", Warning);
    public static readonly PyType SyntaxWarning = Declare("SyntaxWarning", Warning);
    public static readonly PyType UnicodeWarning = Declare("UnicodeWarning", Warning);
    public static readonly PyType UserWarning = Declare("UserWarning", Warning);
    public static readonly PyType ExceptionGroup =
        Declare(new PyType("ExceptionGroup", [BaseExceptionGroup, Exception], TypeFlags.None, null));

    public static IReadOnlyList<PyType> All => Declared;

    private static PyType Declare(string name, PyType parent) =>
        Declare(new PyType(name, [parent], TypeFlags.None, ExceptionMembers.For(name)));

    private static PyType Declare(PyType type)
    {
        Declared.Add(type);
        return type;
    }
}
