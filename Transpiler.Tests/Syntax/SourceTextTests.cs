using System.Text;
using Py2Cs.Syntax;

namespace Transpiler.Tests.Syntax;

public class SourceTextTests
{
    [Theory]
    [InlineData("", "C3A9", "é")]
    [InlineData("# coding: latin-1\n", "E9", "é")]
    [InlineData("#!/usr/bin/python\r\n# -*- coding: cp1252 -*-\r\n", "80", "€")]
    [InlineData("\r# vim: set fileencoding=iso8859_15 :\r", "A4", "€")]
    [InlineData("# coding=utf-8-unix\n", "C3A9", "é")]
    [InlineData("# coding: shift_jis\n", "82A0", "あ")]
    [InlineData("# coding: koi8_r\n", "C1", "а")]
    [InlineData("a = 1\n# coding: latin-1\n", "C3A9", "é")]
    [InlineData("#\n#\n# coding: latin-1\n", "C3A9", "é")]
    [InlineData("#\r#\r# coding: latin-1\r", "C3A9", "é")]
    public void A_coding_comment_in_the_first_two_lines_names_the_encoding(string head, string bytes, string expected) =>
        Assert.EndsWith(expected, Decode(head, bytes).Text, StringComparison.Ordinal);

    [Theory]
    [InlineData("EFBBBFC3A9")]
    [InlineData("FFFEE900")]
    [InlineData("FEFF00E9")]
    public void A_byte_order_mark_names_the_encoding(string bytes) => Assert.Equal("é", Decode("", bytes).Text);

    [Theory]
    [InlineData("a\r\nb\r\n# ", "E90A", "PY1001", 3)]
    [InlineData("# coding: ascii\n", "E9", "PY1002", 2)]
    [InlineData("", "FFFE61000A0000D86100", "PY1002", 2)]
    [InlineData("\n# coding: klingon\n", "", "PY1003", 2)]
    [InlineData("# coding: utf-7\n", "", "PY1003", 1)]
    [InlineData("\uFEFF# coding: latin-1\n", "", "PY1004", 1)]
    public void Bytes_that_cannot_be_decoded_are_refused_at_their_line(string head, string bytes, string code, int line)
    {
        var diagnostic = Assert.Throws<SyntaxErrorException>(() => Decode(head, bytes)).Diagnostic;

        Assert.Equal((code, line), (diagnostic.Code, diagnostic.Line));
    }

    [Fact]
    public void Lines_end_in_any_style_and_columns_count_code_points()
    {
        var source = new SourceText("test.py", "a\r\nb\r🦊c\n");
        var offset = source.Text.IndexOf('c');

        Assert.Equal("a\nb\n🦊c\n", source.Text);
        Assert.Equal((3, 2, "🦊c"), (source.LineOf(offset), source.ColumnOf(offset), source.LineText(3)));
    }

    [Theory]
    [InlineData("")]
    [InlineData("\f\n  # only a comment")]
    public void A_file_may_be_empty(string text) => Assert.Empty(PythonParser.ParseModule(new SourceText("test.py", text)).Body);

    private static SourceText Decode(string head, string bytes) =>
        SourceText.FromBytes("test.py", [.. Encoding.UTF8.GetBytes(head), .. Convert.FromHexString(bytes)]);
}
