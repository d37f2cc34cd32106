using System.Diagnostics.CodeAnalysis;
using PrettyPrompt;
using PrettyPrompt.Consoles;
using Py2Cs.Runtime;
using Py2Cs.Scripting;

namespace Py2Cs.Cli;

/// <summary>Reads inputs in an editor that takes several lines, and keeps a history from one run to the next.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The prompt lasts as long as the process.")]
internal sealed class TerminalInput
{
    private const string Indent = "    ";

    private readonly Prompt prompt;

    public TerminalInput(Completeness ends)
    {
        prompt = new(HistoryFile(), new Keys(ends), configuration: new PromptConfiguration(prompt: ">>> "));
        Console.WriteLine("Py2Cs. Type :help for the commands.");

        // The compiler takes a second to start, which is about how long the first line takes to type.
        _ = Task.Run(() => PythonScript.Compile("print(0)"));
    }

    public string? Read()
    {
        using var pause = InterpreterLock.Release();
        var result = prompt.ReadLineAsync().GetAwaiter().GetResult();
        return result is KeyPressCallbackResult ? null : result.IsSuccess ? result.Text : "";
    }

    /// <summary>Null where there is no folder to write to.</summary>
    private static string? HistoryFile()
    {
        try
        {
            return AssemblyCache.DefaultFolder is { } folder
                ? Path.Combine(AssemblyCache.CreatePrivateFolder(folder).FullName, "history")
                : null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private sealed class Keys(Completeness ends) : PromptCallbacks
    {
        protected override IEnumerable<(KeyPressPattern Pattern, KeyPressCallbackAsync Callback)> GetKeyPressCallbacks() =>
        [
            (new(ConsoleModifiers.Control, ConsoleKey.D),
                (text, _, _) => Task.FromResult(text.Length == 0 ? new KeyPressCallbackResult("", null) : null)),
        ];

        /// <summary>Where more is to come, Enter starts a line, indented as the last one or further after a colon.</summary>
        protected override Task<KeyPress> TransformKeyPressAsync(
            string text, int caret, KeyPress keyPress, CancellationToken cancellationToken)
        {
            if (keyPress.ConsoleKeyInfo is not { Key: ConsoleKey.Enter, Modifiers: 0 } || ends.IsComplete(text))
            {
                return Task.FromResult(keyPress);
            }

            var line = text[(text.AsSpan(0, caret).LastIndexOf('\n') + 1)..caret];
            var indent = line[..^line.TrimStart().Length] + (line.TrimEnd().EndsWith(':') ? Indent : "");
            return Task.FromResult(
                new KeyPress(new('\0', ConsoleKey.Insert, shift: true, alt: false, control: false), "\n" + indent));
        }
    }
}
