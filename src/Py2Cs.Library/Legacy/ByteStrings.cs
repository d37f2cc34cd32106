using System.Text;

namespace Py2Cs.Library;

/// <summary>Each character of a string of Python 1.5 is a byte. The system's text is taken to be UTF-8.</summary>
internal static class ByteStrings
{
    /// <summary>Text that came from outside with wider characters is written as UTF-8.</summary>
    public static byte[] Encode(string text) =>
        (text.AsSpan().ContainsAnyExceptInRange('\0', '\xff') ? Encoding.UTF8 : Encoding.Latin1).GetBytes(text);

    public static string Decode(Value bytes) => Encoding.Latin1.GetString(((PyBytes)bytes.Object).Data);

    public static Value ToSystem(Value value) =>
        value.Reference is string text && !Ascii.IsValid(text) ? Codecs.Decode(Encode(text), errors: "surrogateescape") : value;

    /// <summary>Converts the strings in a result, and makes a plain tuple of one with named fields.</summary>
    public static Value FromSystem(Value value) => value.Reference switch
    {
        string text when !Ascii.IsValid(text) => Encoding.Latin1.GetString(Codecs.Encode(text, errors: "surrogateescape")),
        PyList list => list.Span.ToArray().Select(FromSystem).ToPyList(),
        PyTuple tuple => PyTuple.Of(Array.ConvertAll(tuple.Items, FromSystem)),
        _ => value,
    };
}
