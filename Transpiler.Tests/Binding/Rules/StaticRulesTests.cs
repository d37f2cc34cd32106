using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;
using Transpiler.Tests.Syntax;

namespace Transpiler.Tests.Binding.Rules;

public class StaticRulesTests
{
    [Fact]
    public void Programs_are_accepted_and_refused_as_CPython_does() =>
        RecordedAnswer.AssertAllAgree("Binding/Rules/Data/rules.json");

    [Fact]
    public void A_broken_rule_is_found_at_the_bottom_of_a_very_deep_tree()
    {
        var source = new SourceText("test.py", "(yield)" + string.Concat(Enumerable.Repeat(" + a", 100_000)));
        var module = PythonParser.ParseModule(source);

        var error = Assert.Throws<SyntaxErrorException>(() => StaticRules.Check(module, source));

        Assert.Equal("'yield' outside function", error.Diagnostic.Message);
    }
}
