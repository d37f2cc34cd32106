namespace Py2Cs.Library;

/// <summary>A path as a program gave it: a str, bytes, or an object with <c>__fspath__</c>.</summary>
internal readonly struct OsPath
{
    public OsPath(Value given)
    {
        Original = FileIO.PathOf(given);
        Text = Original.AsString ?? Codecs.Decode(((PyBytes)Original.Object).Data, "utf-8", "surrogateescape");
    }

    /// <summary>The str or bytes.</summary>
    public Value Original { get; }

    public string Text { get; }

    public bool IsBytes => Original.Reference is PyBytes;

    public static PyBytes Encode(string text) => new(Codecs.Encode(text, "utf-8", "surrogateescape"));

    /// <summary>A result, as bytes if this path was.</summary>
    public Value Like(string text) => IsBytes ? Encode(text) : (Value)text;

    /// <summary>Runs a file operation, raising OSError for this path if it fails.</summary>
    public T Attempt<T>(Func<string, T> operation)
    {
        if (Text.Contains('\0'))
        {
            throw Error.ValueError("embedded null byte");
        }

        Permit.Require(Permissions.Files, "using the file system");
        try
        {
            return operation(Text);
        }
        catch (Exception error) when (OsErrors.IsSystemFailure(error))
        {
            throw OsErrors.From(error, Original, Text);
        }
    }

    public void Attempt(Action<string> operation) => Attempt(text =>
    {
        operation(text);
        return true;
    });

    public PythonException Fail(int number) => OsErrors.New(number, Original);
}
