namespace Py2Cs.Runtime;

/// <summary>A built-in file of Python 1.5, and the print statement, which also writes to anything with a <c>write</c>.</summary>
internal abstract class LegacyStream(PyType type) : PyObject(type)
{
    /// <summary>Whether the next item printed needs a space before it.</summary>
    public bool IsMidLine { get; set; }

    public static void PrintItem(Value file, Value item)
    {
        if (SwapSoftSpace(file, false))
        {
            WriteTo(file, " ");
        }

        WriteTo(file, LegacyText.Str(item.Reference is PyRange ? PyTuple.Of(Iteration.ToArray(item)) : item));
        SwapSoftSpace(file, item.Reference is not string text || text is not [.., >= '\t' and <= '\r']);
    }

    public static void EndLine(Value file)
    {
        WriteTo(file, "\n");
        SwapSoftSpace(file, false);
    }

    /// <summary>Sets the <c>softspace</c> of a file that lets it, and gives what it was.</summary>
    public static bool SwapSoftSpace(Value file, bool flag)
    {
        var earlier = false;
        if (file.Reference is LegacyStream stream)
        {
            (earlier, stream.IsMidLine) = (stream.IsMidLine, flag);
            return earlier;
        }

        try
        {
            earlier = Conversions.AsInt(LegacyAttributes.FindQuietly(file, "softspace")).Bits != 0;
            LegacyAttributes.Set(file, "softspace", flag ? 1 : 0);
        }
        catch (PythonException)
        {
            // Such a file gets no spaces between items.
        }

        return earlier;
    }

    public static void WriteTo(Value file, string text)
    {
        if (file.Reference is LegacyStream stream)
        {
            stream.Write(text);
        }
        else
        {
            LegacyAttributes.Get(file, "write").Call((Value)text);
        }
    }

    public abstract void Write(string text);
}
