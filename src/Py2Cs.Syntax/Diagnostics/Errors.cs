namespace Py2Cs.Syntax;

/// <summary>Every kind of error in Python source. A number is never reused; the messages follow CPython 3.14's.</summary>
public static class Errors
{
    // Encodings.
    public static ErrorKind UndeclaredEncoding => new(
        1001,
        "Non-UTF-8 code starting with '\\x{0:x2}' on line {1}, but no encoding declared; save the file as UTF-8, or "
        + "name its encoding in a first line such as '# coding: cp1252'");
    public static ErrorKind UndecodableBytes =>
        new(1002, "'{2}' codec can't decode byte 0x{0:x2} on line {1}; save the file as UTF-8, or correct its coding line");
    public static ErrorKind UnknownEncoding => new(1003, "unknown encoding: {0}");
    public static ErrorKind EncodingContradictsMark => new(1004, "encoding problem: {0} with BOM");
    public static ErrorKind NullByte => new(1005, "source code string cannot contain null bytes");

    // Characters, brackets and indentation.
    public static ErrorKind InvalidCharacter => new(1101, "invalid character '{0}' (U+{1:X4})");
    public static ErrorKind NonPrintableCharacter => new(1102, "invalid non-printable character U+{0:X4}");
    public static ErrorKind CharacterAfterContinuation => new(1103, "unexpected character after line continuation character");
    public static ErrorKind UnexpectedEnd => new(1104, "unexpected EOF while parsing");
    public static ErrorKind UnclosedBracket => new(1105, "'{0}' was never closed");
    public static ErrorKind UnmatchedBracket => new(1106, "unmatched '{0}'");
    public static ErrorKind MismatchedBracket =>
        new(1107, "closing parenthesis '{0}' does not match opening parenthesis '{1}'{2}");
    public static ErrorKind UnexpectedIndent => new(1108, "unexpected indent", "IndentationError");
    public static ErrorKind UnexpectedUnindent => new(1109, "unexpected unindent", "IndentationError");
    public static ErrorKind UnmatchedUnindent =>
        new(1110, "unindent does not match any outer indentation level", "IndentationError");
    public static ErrorKind InconsistentTabs => new(1111, "inconsistent use of tabs and spaces in indentation", "TabError");
    public static ErrorKind ExpectedIndentedBlock =>
        new(1112, "expected an indented block after {0} on line {1}", "IndentationError");

    // Numbers and strings.
    public static ErrorKind InvalidNumber => new(1201, "invalid {0} literal");
    public static ErrorKind InvalidDigit => new(1202, "invalid digit '{0}' in {1} literal");
    public static ErrorKind LeadingZeros =>
        new(1203, "leading zeros in decimal integer literals are not permitted; use an 0o prefix for octal integers");
    public static ErrorKind UnterminatedString => new(1204, "unterminated {0} literal (detected at line {1})");
    public static ErrorKind UnterminatedAfterEscapedQuote =>
        new(1205, "unterminated string literal (detected at line {0}); perhaps you escaped the end quote?");
    public static ErrorKind IncompatiblePrefixes => new(1206, "'{0}' and '{1}' prefixes are incompatible");
    public static ErrorKind NonAsciiBytes => new(1207, "bytes can only contain ASCII literal characters");
    public static ErrorKind InvalidStringEscape =>
        new(1208, "(unicode error) 'unicodeescape' codec can't decode bytes in position {0}-{1}: {2}");
    public static ErrorKind InvalidBytesEscape => new(1209, "(value error) invalid \\x escape at position {0}");
    public static ErrorKind BytesMixedWithText => new(1210, "cannot mix bytes and nonbytes literals");
    public static ErrorKind TemplateMixedWithText => new(1211, "cannot mix t-string literals with string or bytes literals");

    // Replacement fields; the first argument is 'f' or 't'.
    public static ErrorKind SingleClosingBrace => new(1301, "{0}-string: single '}}' is not allowed");
    public static ErrorKind UnmatchedBracketInField => new(1302, "{0}-string: unmatched '{1}'");
    public static ErrorKind ExpectedClosingBrace => new(1303, "{0}-string: expecting '}}'");
    public static ErrorKind NewlineInFormatSpec =>
        new(1304, "{0}-string: newlines are not allowed in format specifiers for single quoted {0}-strings");
    public static ErrorKind EmptyField => new(1305, "{0}-string: valid expression required before '{1}'");
    public static ErrorKind ExpectedFieldExpression => new(1306, "{0}-string: expecting a valid expression after '{{'");
    public static ErrorKind ExpectedFieldDelimiter => new(1307, "{0}-string: expecting {1}");
    public static ErrorKind MissingConversion =>
        new(1308, "{0}-string: conversion type must come right after the exclamation mark");
    public static ErrorKind InvalidConversion => new(1309, "{0}-string: invalid conversion character{1}");
    public static ErrorKind LambdaInField => new(1310, "{0}-string: lambda expressions are not allowed without parentheses");

    // Expressions.
    public static ErrorKind InvalidSyntax => new(1401, "invalid syntax");
    public static ErrorKind ExpectedToken => new(1402, "expected '{0}'");
    public static ErrorKind DiamondOperatorRequired => new(1403, "with Barry as BDFL, use '<>' instead of '!='");

    // Statements.
    public static ErrorKind MixedExceptKinds => new(1601, "cannot have both 'except' and 'except*' on the same 'try'");
    public static ErrorKind ElifAfterElse => new(1602, "'elif' block follows an 'else' block");

    // Patterns.
    public static ErrorKind ImaginaryPartRequired => new(1701, "imaginary number required in complex literal");
    public static ErrorKind RealPartRequired => new(1702, "real number required in complex literal");

    // Limits.
    public static ErrorKind TooManyBrackets => new(1901, "too many nested parentheses");
    public static ErrorKind TooManyIndents => new(1902, "too many levels of indentation", "IndentationError");
    public static ErrorKind TooManyNestedStrings => new(1903, "too many nested f-strings or t-strings");
    public static ErrorKind FieldsNestedTooDeeply => new(1904, "{0}-string: expressions nested too deeply");
    public static ErrorKind TooComplex => new(1905, "Python source too complex to parse: more than {0} levels of nesting");
    public static ErrorKind IntegerTooLong => new(
        1906,
        "Exceeds the limit ({0} digits) for integer string conversion: value has {1} digits; use "
        + "sys.set_int_max_str_digits() to increase the limit - Consider hexadecimal for huge integer literals to avoid "
        + "decimal conversion limits.");
    public static ErrorKind TooManyNestedBlocks => new(1907, "too many statically nested blocks");
    public static ErrorKind TooManyBeforeStar => new(1908, "too many expressions in star-unpacking {0}");

    // Future imports.
    public static ErrorKind LateFutureImport => new(2001, "from __future__ imports must occur at the beginning of the file");
    public static ErrorKind UnknownFutureFeature => new(2002, "future feature {0} is not defined");
    public static ErrorKind FutureBraces => new(2003, "not a chance");

    // Names and scopes.
    public static ErrorKind DuplicateParameter => new(2101, "duplicate argument '{0}' in function definition");
    public static ErrorKind DuplicateTypeParameter => new(2102, "duplicate type parameter '{0}'");
    public static ErrorKind ReservedTypeParameter => new(2103, "reserved name '{0}' cannot be used for type parameter");
    public static ErrorKind DebugIsConstant => new(2104, "cannot {0} __debug__");
    public static ErrorKind ParameterDeclared => new(2105, "name '{0}' is parameter and {1}");
    public static ErrorKind UsedBeforeDeclaration => new(2106, "name '{0}' is used prior to {1} declaration");
    public static ErrorKind AssignedBeforeDeclaration => new(2107, "name '{0}' is assigned to before {1} declaration");
    public static ErrorKind AnnotatedNameDeclared => new(2108, "annotated name '{0}' can't be {1}");
    public static ErrorKind NonlocalAndGlobal => new(2109, "name '{0}' is nonlocal and global");
    public static ErrorKind NonlocalInModule => new(2110, "nonlocal declaration not allowed at module level");
    public static ErrorKind UnboundNonlocal => new(2111, "no binding for nonlocal '{0}' found");
    public static ErrorKind NonlocalTypeParameter => new(2112, "nonlocal binding not allowed for type parameter '{0}'");
    public static ErrorKind NestedImportStar => new(2113, "import * only allowed at module level");
    public static ErrorKind NotInAnnotationScope => new(2114, "{0} expression cannot be used within {1}");
    public static ErrorKind WalrusInIterable =>
        new(2115, "assignment expression cannot be used in a comprehension iterable expression");
    public static ErrorKind WalrusRebindsIterationVariable =>
        new(2116, "assignment expression cannot rebind comprehension iteration variable '{0}'");
    public static ErrorKind LoopRebindsWalrusTarget =>
        new(2117, "comprehension inner loop cannot rebind assignment expression target '{0}'");
    public static ErrorKind WalrusEscapesComprehension =>
        new(2118, "assignment expression within a comprehension cannot be used {0}");

    // Where statements and expressions may stand.
    public static ErrorKind OutsideFunction => new(2201, "'{0}' outside function");
    public static ErrorKind OutsideAsyncFunction => new(2202, "'{0}' outside async function");
    public static ErrorKind AsyncComprehensionOutsideAsync =>
        new(2203, "asynchronous comprehension outside of an asynchronous function");
    public static ErrorKind YieldInComprehension => new(2204, "'yield' inside {0}");
    public static ErrorKind YieldFromInAsyncFunction => new(2205, "'yield from' inside async function");
    public static ErrorKind ReturnValueInAsyncGenerator => new(2206, "'return' with value in async generator");
    public static ErrorKind BreakOutsideLoop => new(2207, "'break' outside loop");
    public static ErrorKind ContinueOutsideLoop => new(2208, "'continue' not properly in loop");
    public static ErrorKind JumpFromExceptStar =>
        new(2209, "'break', 'continue' and 'return' cannot appear in an except* block");
    public static ErrorKind BareExceptNotLast => new(2210, "default 'except:' must be last");
    public static ErrorKind MisplacedStar => new(2211, "can't use starred expression here");
    public static ErrorKind LoneStarredTarget => new(2212, "starred assignment target must be in a list or tuple");
    public static ErrorKind MultipleStarredTargets => new(2213, "multiple starred expressions in assignment");
    public static ErrorKind RepeatedKeyword => new(2214, "keyword argument repeated: {0}");
    public static ErrorKind TypeParameterWithoutDefault =>
        new(2215, "non-default type parameter '{0}' follows default type parameter");

    // What patterns may bind and match.
    public static ErrorKind CaptureHidesPatterns => new(2301, "name capture '{0}' makes remaining patterns unreachable");
    public static ErrorKind WildcardHidesPatterns => new(2302, "wildcard makes remaining patterns unreachable");
    public static ErrorKind AlternativesBindDifferentNames => new(2303, "alternative patterns bind different names");
    public static ErrorKind NameCapturedTwice => new(2304, "multiple assignments to name '{0}' in pattern");
    public static ErrorKind MultipleStarPatterns => new(2305, "multiple starred names in sequence pattern");
    public static ErrorKind DuplicateMappingKey => new(2306, "mapping pattern checks duplicate key ({0})");
    public static ErrorKind RepeatedClassAttribute => new(2307, "attribute name repeated in class pattern: {0}");
    public static ErrorKind InvalidValuePattern => new(2308, "patterns may only match literals and attribute lookups");
    public static ErrorKind InvalidMappingKey => new(2309, "mapping pattern keys may only match literals and attribute lookups");
}
