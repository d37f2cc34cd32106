using System.Text.Json;
using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;

namespace Transpiler.Tests.Syntax;

/// <summary>
/// What CPython 3.14 made of a program: a dump, or an error. <c>tools/syntax/record_answers.py</c> writes these.
/// </summary>
internal sealed record RecordedAnswer(string Source, string Dump, string Type, string Message, int Line, int Column)
{
    public static RecordedAnswer[] Read(string path) =>
        JsonSerializer.Deserialize<RecordedAnswer[]>(
            File.ReadAllText(Repository.PathTo("Transpiler.Tests", path)), JsonSerializerOptions.Web);

    public static void AssertAllAgree(string path)
    {
        var answers = Read(path);
        Assert.NotEmpty(answers);
        Assert.All(answers, answer => Assert.Equal(answer, Compute(answer.Source)));
    }

    private static RecordedAnswer Compute(string text)
    {
        try
        {
            var source = new SourceText("test.py", text);
            var module = PythonParser.ParseModule(source);
            StaticRules.Check(module, source);
            return new RecordedAnswer(text, TreeDump.Dump(module), null, null, 0, 0);
        }
        catch (SyntaxErrorException error)
        {
            var diagnostic = error.Diagnostic;
            return new RecordedAnswer(text, null, diagnostic.Type, diagnostic.Message, diagnostic.Line, diagnostic.Column);
        }
    }
}
