using Py2Cs.Compiler;
using Py2Cs.Runtime;
using Py2Cs.Syntax.Tokens;

namespace Py2Cs.Cli.Golden.Page;

/// <summary>Shows a module's Python beside its C#, with what the script needs to link their lines.</summary>
internal static class SideBySide
{
    public static Markup ThemeButton => $"""<button id="theme" type="button">Theme: system</button>""";

    public static Markup Hint =>
        $"Point at a line, or <kbd>Tab</kbd> to the code and use <kbd>↑</kbd> <kbd>↓</kbd>, to light up its counterpart.";

    /// <summary>A page for one module alone.</summary>
    public static string Page(Translation module) => Markup.Document($"{module.Source.Path} as C#", $"""
        <header><h1>{module.Source.Path} <small>as C#</small></h1>{ThemeButton}<p class="hint">{Hint}</p></header>
        <main class="alone">{Render(module, Path.GetFileName(module.Source.Path), [])}</main>
        """);

    /// <param name="module">The module.</param>
    /// <param name="title">What to call its file.</param>
    /// <param name="changes">How its C# differs from the snapshot.</param>
    public static Markup Render(Translation module, string title, List<Change> changes)
    {
        var scanned = LargeStack.Run(() => Tokenizer.Tokenize(module.Source));
        var map = new LineMap(module, scanned);
        var changed = changes.SelectMany(change => Enumerable.Range(change.NewStart + 1, change.NewCount)).ToHashSet();
        var python = Pane("python", title, Highlighter.Lines(module.Source.Text, Highlighter.Python(scanned)), line =>
            map.LeaderOf(line) is { } leader ? (Markup)$" data-leader=\"{leader}\"" : default);
        var code = Pane("csharp", "C#", Highlighter.Lines(module.Readable, Highlighter.CSharp(module.Readable)), line =>
            $"{Origins(map.OriginsOf(line))}{(changed.Contains(line) ? (Markup)$" data-changed" : default)}");
        return $"<div class=\"pair\">{python}{code}</div>\n";
    }

    private static Markup Origins(int[] lines) => lines is [] ? default : (Markup)$" data-from=\"{string.Join(' ', lines)}\"";

    private static Markup Pane(string language, string title, List<Markup> lines, Func<int, Markup> attributes) => $"""
        <figure><figcaption>{title}</figcaption>
        <div class="code {language}" tabindex="0" role="group" aria-label="{title}">
        {Markup.Each(lines.Index(), line => $"<div{attributes(line.Index + 1)}>{line.Item}</div>\n")}</div></figure>
        """;
}
