using Py2Cs.Compiler.Binding;
using Py2Cs.Runtime;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Projects;

/// <summary>A place where a program may compile Python as it runs, so that its project must carry Roslyn.</summary>
/// <remarks>
/// Much of CPython's library has an <c>eval</c> in some rarely called function. Those count only in a module that the
/// program imports itself, such as <c>timeit</c>. Where that is wrong, the call is refused by name at run time.
/// </remarks>
internal sealed record CompilerUse(SourceText Source, Span Span)
{
    public static CompilerUse? Find(ModuleSet set) => LargeStack.Run(() =>
    {
        var hasTextAnnotations = set.Modules.Any(module => module.Origin != ModuleOrigin.Borrowed && HasTextAnnotations(module));
        return set.Modules.OrderBy(module => module.Origin)
            .SelectMany(module => Uses(module, set, hasTextAnnotations).Select(node => new CompilerUse(module.Source, node.Span)))
            .FirstOrDefault();
    });

    private static bool IsCompiling(string name) => name is "exec" or "eval" or "compile";

    /// <summary>Whether evaluating its annotations needs <c>eval</c>. Text that is one plain name is looked up instead.</summary>
    private static bool HasTextAnnotations(ParsedModule module)
    {
        var allAreText = module.Tree.Body.OfType<ImportFromStatement>()
            .Any(import => import.Module == "__future__" && import.Names.Any(alias => alias.Name == "annotations"));
        return allAreText || module.Tree.SelfAndDescendants()
            .Select(node => (node as Parameter)?.Annotation ?? (node as FunctionDefinition)?.Returns
                ?? (node as AnnotatedAssignment)?.Annotation)
            .Any(annotation => annotation?.Contains(node => node is Constant { Value: string text }
                && !text.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_')) == true);
    }

    private static IEnumerable<Node> Uses(ParsedModule module, ModuleSet set, bool hasTextAnnotations)
    {
        var isBorrowed = module.Origin == ModuleOrigin.Borrowed;
        var entersFunctions = !isBorrowed || set.DirectImports.Contains(module.Name);
        var nodes = module.Tree.SelfAndDescendants(node =>
            (entersFunctions || node is not (FunctionDefinition or LambdaExpression))
            && (module.Origin == ModuleOrigin.Own || !ImportSites.IsSelfTest(node, module.Origin)));
        var builtins = new Lazy<HashSet<Node>>(() => BuiltinReads.Of(module.Tree));
        return nodes.OrderBy(node => node.Span.Start).Where(node => node switch
        {
            NameExpression { Name: var name } when IsCompiling(name) => builtins.Value.Contains(node),
            _ when Edition.Of(module.Source.Dialect).Compiles(node) => true,
            AttributeExpression { Value: NameExpression { Name: "builtins" or "__builtins__" } } member =>
                IsCompiling(member.Name),
            ImportFromStatement { Module: "builtins" } import => import.Names.Any(alias => IsCompiling(alias.Name)),
            _ => !isBorrowed && CompilesInLibrary(node, hasTextAnnotations),
        });
    }

    /// <summary>Whether a node names one of the functions of the built-in modules that compile text.</summary>
    private static bool CompilesInLibrary(Node node, bool hasTextAnnotations) =>
        ((node as AttributeExpression)?.Name ?? (node as ImportAlias)?.Name ?? (node as Keyword)?.Name) switch
        {
            "spec_from_file_location" or "SourceFileLoader" or "SourceLoader" or "source_to_code"
                or "evaluate_forward_ref" => true,
            "get_type_hints" or "eval_str" or "singledispatch" or "singledispatchmethod" => hasTextAnnotations,
            _ => false,
        };

    /// <summary>Finds the reads of <c>exec</c>, <c>eval</c> and <c>compile</c> that may get the built-in function.</summary>
    private sealed class BuiltinReads(ScopeTable scopes) : ScopeWalker(scopes)
    {
        private readonly HashSet<Node> reads = new(ReferenceEqualityComparer.Instance);

        public static HashSet<Node> Of(ModuleNode tree)
        {
            var walker = new BuiltinReads(ScopeBuilder.Build(tree, isDynamic: false));
            walker.Walk(tree.Body);
            return walker.reads;
        }

        protected override void Bind(string name, NameBinding binding)
        {
        }

        protected override void Read(NameExpression name)
        {
            var isOwn = !IsCompiling(name.Name) || Current.Resolve(name.Name) switch
            {
                GlobalReference => IsBoundIn(Scopes.Module, name),
                MemberReference { Enclosing: null } member => IsBoundIn(member.Owner, name) || IsBoundIn(Scopes.Module, name),
                _ => true,
            };
            if (!isOwn)
            {
                reads.Add(name);
            }
        }

        /// <summary>In <c>original = eval</c> ahead of <c>def eval</c> the name is not yet bound.</summary>
        private bool IsBoundIn(Scope scope, NameExpression name) =>
            scope.Symbols.GetValueOrDefault(name.Name)?.Bindings.Any(binding =>
                Current.IsDeferred || ((Node?)binding.Value ?? binding.Site).Span.End <= name.Span.Start) == true;
    }
}
