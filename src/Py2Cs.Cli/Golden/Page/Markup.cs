using System.Net;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using System.Text;

namespace Py2Cs.Cli.Golden.Page;

/// <summary>HTML, written as an interpolated string. A string in a hole is always escaped, so a user's text stays text.</summary>
[InterpolatedStringHandler]
internal readonly struct Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder? html = new(literalLength + (16 * formattedCount));

    public static Markup Each<T>(IEnumerable<T> items, Func<T, Markup> render)
    {
        var all = new Markup(0, 1);
        foreach (var item in items)
        {
            all.AppendFormatted(render(item));
        }

        return all;
    }

    /// <summary>A whole page, with its style and script in it. Its policy lets it load and run nothing else.</summary>
    public static string Document(string title, Markup body)
    {
        var (style, script) = (Resource("page.css"), Resource("page.js"));
        Markup page = $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; style-src '{Hash(style)}'; script-src '{Hash(script)}'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}</title>
            <style>{style}</style>
            </head>
            <body>
            {body}
            <div id="announcement" aria-live="polite"></div>
            <script>{script}</script>
            </body>
            </html>

            """;
        return page.ToString();
    }

    public void AppendLiteral(string markup) => html!.Append(markup);

    public void AppendFormatted(string text) => html!.Append(WebUtility.HtmlEncode(VisibleText.Of(text)));

    public void AppendFormatted(int? number) => html!.Append(number);

    public void AppendFormatted(Markup inner) => html!.Append(inner.html);

    public override string ToString() => html?.ToString() ?? "";

    private static Markup Resource(string name)
    {
        using var reader = new StreamReader(typeof(Markup).Assembly.GetManifestResourceStream(name)!);
        var resource = new Markup(0, 0);
        resource.AppendLiteral(reader.ReadToEnd().ReplaceLineEndings("\n"));
        return resource;
    }

    private static string Hash(Markup content) =>
        $"sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(content.ToString())))}";
}
