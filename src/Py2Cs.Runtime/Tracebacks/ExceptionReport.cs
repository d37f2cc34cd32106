using System.Text;

namespace Py2Cs.Runtime;

/// <summary>Formats an exception as CPython does for one that nothing caught.</summary>
internal sealed class ExceptionReport
{
    private const int MostGroupMembers = 15;
    private const int MostGroupDepth = 10;

    private readonly StringBuilder text = new();
    private readonly HashSet<PyException> seen = [];
    private int groupDepth;
    private bool needsClosingRule;

    /// <summary>The whole report, with tracebacks, chains, groups and notes. It ends in a newline.</summary>
    public static string Format(PyException exception)
    {
        var report = new ExceptionReport();
        report.WriteChain(exception);
        return report.text.ToString();
    }

    /// <summary>The report of a group and its members, without the exceptions that led to it.</summary>
    public static string FormatGroup(PyException group)
    {
        var report = new ExceptionReport();
        report.seen.Add(group);
        report.WriteGroup(group);
        return report.text.ToString();
    }

    private string Indent => new(' ', 2 * groupDepth);

    private void WriteChain(PyException last)
    {
        Stack<(PyException Exception, string? Link)> chain = [];
        string? link = null;
        for (var exception = last; exception is not null;)
        {
            seen.Add(exception);
            chain.Push((exception, link));
            link = exception.Cause is not null
                ? "The above exception was the direct cause of the following exception:"
                : "During handling of the above exception, another exception occurred:";
            exception = (exception.Cause ?? (exception.SuppressContext ? null : exception.Context)) is { } earlier
                && !seen.Contains(earlier)
                ? earlier
                : null;
        }

        foreach (var (exception, following) in chain)
        {
            (ExceptionGroups.IsGroup(exception) ? WriteGroup : (Action<PyException>)WritePlain)(exception);
            Write(following is null ? [] : ["", following, ""]);
        }
    }

    private void WritePlain(PyException exception)
    {
        var frames = StackListing.Lines(exception.Traceback);
        Write(
            [.. frames.Count == 0 ? [] : frames.Prepend("Traceback (most recent call last):"), .. ExceptionSummary.Lines(exception)]);
    }

    private void WriteGroup(PyException group)
    {
        if (groupDepth > MostGroupDepth)
        {
            Write([$"... (max_group_depth is {MostGroupDepth})"]);
            return;
        }

        var isOutermost = groupDepth == 0;
        groupDepth += isOutermost ? 1 : 0;
        var frames = StackListing.Lines(group.Traceback);
        Write(frames.Count == 0 ? [] : ["Exception Group Traceback (most recent call last):"], isOutermost ? '+' : '|');
        Write([.. frames, .. ExceptionSummary.Lines(group)]);
        WriteMembers([.. ExceptionGroups.Members(group)]);
        groupDepth -= isOutermost ? 1 : 0;
    }

    private void WriteMembers(List<PyException> members)
    {
        var shown = Math.Min(members.Count, MostGroupMembers + 1);
        for (var index = 0; index < shown; index++)
        {
            var isOverflow = index == MostGroupMembers;
            text.Append(Indent).Append(index == 0 ? "+-" : "  ").Append("+---------------- ")
                .Append(isOverflow ? "..." : $"{index + 1}").Append(" ----------------\n");

            // A group that ends its parent draws the closing rule for both.
            needsClosingRule = index == shown - 1;
            groupDepth++;
            if (isOverflow)
            {
                Write([$"and {members.Count - index} more exception{(members.Count - index == 1 ? "" : "s")}"]);
            }
            else
            {
                WriteChain(members[index]);
            }

            if (index == shown - 1 && needsClosingRule)
            {
                text.Append(Indent).Append("+------------------------------------\n");
                needsClosingRule = false;
            }

            groupDepth--;
        }
    }

    private void Write(IEnumerable<string> lines, char margin = '|')
    {
        foreach (var line in lines.SelectMany(line => line.Split('\n')))
        {
            text.Append(groupDepth == 0 ? "" : $"{Indent}{margin} ").Append(line).Append('\n');
        }
    }
}
