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
    public static ErrorKind ExpectedIndentedHandler => new(1113, "expected an indented block", "IndentationError");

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
    public static ErrorKind DetachedConversion =>
        new(1308, "{0}-string: conversion type must come right after the exclamation mark");
    public static ErrorKind InvalidConversion => new(1309, "{0}-string: invalid conversion character{1}");
    public static ErrorKind LambdaInField => new(1310, "{0}-string: lambda expressions are not allowed without parentheses");
    public static ErrorKind MissingConversion => new(1311, "{0}-string: missing conversion character");

    // Expressions.
    public static ErrorKind InvalidSyntax => new(1401, "invalid syntax");
    public static ErrorKind ExpectedToken => new(1402, "expected '{0}'");
    public static ErrorKind DiamondOperatorRequired => new(1403, "with Barry as BDFL, use '<>' instead of '!='");
    public static ErrorKind MissingComma => new(1404, "invalid syntax. Perhaps you forgot a comma?");
    public static ErrorKind TextBetweenStrings => new(1405, "invalid syntax. Is this intended to be part of the string?");
    public static ErrorKind MissingElse => new(1406, "expected 'else' after 'if' expression");
    public static ErrorKind StatementAfterElse => new(1407, "expected expression after 'else', but statement is given");
    public static ErrorKind StatementBeforeIf => new(1408, "expected expression before 'if', but statement is given");
    public static ErrorKind StatementCalledWithoutParentheses =>
        new(1409, "Missing parentheses in call to '{0}'. Did you mean {0}(...)?");
    public static ErrorKind NotAfterOperator => new(1410, "'not' after an operator must be parenthesized");
    public static ErrorKind InvalidWalrusTarget => new(1411, "cannot use assignment expressions with {0}");
    public static ErrorKind AssignmentForComparison => new(1412, "invalid syntax. Maybe you meant '==' or ':=' instead of '='?");
    public static ErrorKind AssignmentInExpression =>
        new(1413, "cannot assign to {0} here. Maybe you meant '==' instead of '='?");
    public static ErrorKind StarredInParentheses => new(1414, "cannot use {0} expression here");
    public static ErrorKind InvalidStar => new(1415, "Invalid star expression");
    public static ErrorKind UnpackingInComprehension => new(1416, "iterable unpacking cannot be used in comprehension");
    public static ErrorKind UnpackingInDictComprehension => new(1417, "dict unpacking cannot be used in dict comprehension");
    public static ErrorKind BareTupleInComprehension => new(1418, "did you forget parentheses around the comprehension target?");
    public static ErrorKind MissingIn => new(1419, "'in' expected after for-loop variables");
    public static ErrorKind MissingDictColon => new(1420, "':' expected after dictionary key");
    public static ErrorKind MissingDictValue => new(1421, "expression expected after dictionary key and ':'");
    public static ErrorKind StarredDictValue => new(1422, "cannot use a starred expression in a dictionary value");

    // Arguments and parameters.
    public static ErrorKind PositionalAfterKeyword => new(1501, "positional argument follows keyword argument");
    public static ErrorKind PositionalAfterMapping => new(1502, "positional argument follows keyword argument unpacking");
    public static ErrorKind StarAfterMapping => new(1503, "iterable argument unpacking follows keyword argument unpacking");
    public static ErrorKind BareGenerator => new(1504, "Generator expression must be parenthesized");
    public static ErrorKind MissingArgumentValue => new(1505, "expected argument value expression");
    public static ErrorKind InvalidKeywordName => new(1506, "expression cannot contain assignment, perhaps you meant \"==\"?");
    public static ErrorKind AssignmentToUnpacking => new(1507, "cannot assign to {0} argument unpacking");
    public static ErrorKind ParameterWithoutDefault => new(1508, "parameter without a default follows parameter with a default");
    public static ErrorKind MissingDefault => new(1509, "expected default value expression");
    public static ErrorKind StarredParameterWithDefault => new(1510, "{0} argument cannot have default value");
    public static ErrorKind ParenthesizedParameters => new(1511, "{0} parameters cannot be parenthesized");
    public static ErrorKind SlashFirst => new(1512, "at least one argument must precede /");
    public static ErrorKind SecondSlash => new(1513, "/ may appear only once");
    public static ErrorKind SlashAfterStar => new(1514, "/ must be ahead of *");
    public static ErrorKind SlashBesideStar => new(1515, "expected comma between / and *");
    public static ErrorKind BareStarLast => new(1516, "named arguments must follow bare *");
    public static ErrorKind SecondStar => new(1517, "* argument may appear only once");
    public static ErrorKind ParameterAfterMapping => new(1518, "arguments cannot follow var-keyword argument");
    public static ErrorKind EmptyTypeParameters => new(1519, "Type parameter list cannot be empty");
    public static ErrorKind BoundOnStarredTypeParameter => new(1520, "cannot use {0} with {1}");

    // Statements.
    public static ErrorKind MixedExceptKinds => new(1601, "cannot have both 'except' and 'except*' on the same 'try'");
    public static ErrorKind ElifAfterElse => new(1602, "'elif' block follows an 'else' block");
    public static ErrorKind MissingHandler => new(1603, "expected 'except' or 'finally' block");
    public static ErrorKind MissingExceptionType => new(1604, "expected one or more exception types");
    public static ErrorKind BareExceptionTypesWithName =>
        new(1605, "multiple exception types must be parenthesized when using 'as'");
    public static ErrorKind InvalidHandlerName => new(1606, "cannot use {0} statement with {1}");
    public static ErrorKind InvalidTarget => new(1607, "cannot assign to {0}");
    public static ErrorKind InvalidDeletion => new(1608, "cannot delete {0}");
    public static ErrorKind AssignmentToYield => new(1609, "assignment to yield expression not possible");
    public static ErrorKind InvalidAugmentedTarget => new(1610, "'{0}' is an illegal expression for augmented assignment");
    public static ErrorKind AnnotatedSequence => new(1611, "only single target (not {0}) can be annotated");
    public static ErrorKind InvalidAnnotatedTarget => new(1612, "illegal target for annotation");
    public static ErrorKind ImportBeforeFrom => new(1613, "Did you mean to use 'from ... import ...' instead?");
    public static ErrorKind MissingImportNames => new(1614, "Expected one or more names after 'import'");
    public static ErrorKind InvalidImportTarget => new(1615, "cannot use {0} as import target");
    public static ErrorKind TrailingImportComma => new(1616, "trailing comma not allowed without surrounding parentheses");

    // Patterns.
    public static ErrorKind ImaginaryPartRequired => new(1701, "imaginary number required in complex literal");
    public static ErrorKind RealPartRequired => new(1702, "real number required in complex literal");
    public static ErrorKind WildcardAsTarget => new(1703, "cannot use '_' as a target");
    public static ErrorKind InvalidPatternTarget => new(1704, "cannot use {0} as pattern target");
    public static ErrorKind PositionalPatternAfterKeyword => new(1705, "positional patterns follow keyword patterns");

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

    // What Python 1.5 forbids.
    internal static ErrorKind LaterFeature => new(2401, "{0} came in Python {1}, and this is Python 1.5");
    internal static ErrorKind ExceptWithFinally =>
        new(2402, "a try statement has except clauses or a finally clause, not both; nest two statements");
    internal static ErrorKind ContinueInTry => new(2403, "'continue' cannot leave the try clause of a try statement");
    internal static ErrorKind CompoundOnOneLine => new(2404, "a compound statement cannot follow a colon or a semicolon");
    internal static ErrorKind MisplacedClause => new(2405, "this clause cannot follow the one before it");
    internal static ErrorKind MissingSuite => new(2406, "expected an indented block", "IndentationError");
    internal static ErrorKind DefaultInSublist => new(2407, "only a top-level parameter can have a default");
    internal static ErrorKind ParameterAfterStar => new(2408, "only a ** parameter can follow the * parameter");
    internal static ErrorKind PlainIntegerTooLarge => new(2409, "integer literal too large; end it with L to make a long");
    internal static ErrorKind ByteOutsideString => new(2410, "the byte 0x{0:x2} can stand only in a string or a comment");
}
