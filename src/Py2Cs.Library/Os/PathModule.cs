using System.Text.RegularExpressions;

namespace Py2Cs.Library;

[BuiltinModule("posixpath")]
internal static partial class PosixPathModule
{
    private static void Initialize(MemberTable table) => new PathModule(PathRules.Posix).Fill(table);
}

[BuiltinModule("ntpath")]
internal static partial class WindowsPathModule
{
    private static void Initialize(MemberTable table) => new PathModule(PathRules.Windows).Fill(table);
}

/// <summary>The functions of <c>os.path</c>, for one family of systems.</summary>
[BuiltinType("os.path", TypeFlags.Final)]
internal sealed partial class PathModule(PathRules rules) : PyObject(Class)
{
    /// <summary>Asked of <c>os</c>, since tests replace its <c>getcwd</c>.</summary>
    private static string WorkingFolder => new OsPath(ValueAccess.Imported("os", "getcwd").Call()).Text;

    public void Fill(MemberTable table)
    {
        foreach (var (name, member) in Class.Dictionary)
        {
            if (name.AsString is [not '_', ..] && (rules.IsWindows || name.AsString != "isreserved"))
            {
                table[name.AsString!] = Descriptors.Bind(member, this, Class);
            }
        }

        (table["sep"], table["altsep"], table["pathsep"]) =
            ($"{rules.Separator}", rules.IsWindows ? "/" : Value.None, rules.IsWindows ? ";" : ":");
        (table["curdir"], table["pardir"], table["extsep"], table["supports_unicode_filenames"]) =
            (".", "..", ".", rules.IsWindows);
        (table["defpath"], table["devnull"]) = rules.IsWindows ? (@".;C:\bin", "nul") : ("/bin:/usr/bin", "/dev/null");
        table["ALLOW_MISSING"] = "ALLOW_MISSING";
        table.ListPublicNames();
    }

    private static Value Map(Value given, Func<string, string> change) => Map(new OsPath(given), change);

    private static Value Map(OsPath path, Func<string, string> change) => path.Like(change(path.Text));

    private static PyTuple Pair(OsPath path, Func<string, (string, string)> split)
    {
        var (first, second) = split(path.Text);
        return PyTuple.Of(path.Like(first), path.Like(second));
    }

    private static List<OsPath> OfOneKind(IEnumerable<Value> given)
    {
        var paths = given.Select(path => new OsPath(path)).ToList();
        return paths.TrueForAll(path => path.IsBytes == paths[0].IsBytes)
            ? paths
            : throw Error.TypeError("Can't mix strings and bytes in path components");
    }

    private static FileStatus? Status(Value path, bool followsLinks = true) =>
        Conversions.AsInt(path).IsMissing ? FileStatus.Find(new OsPath(path).Text, followsLinks)
        : Conversions.ToInt(path) is var number && OpenFiles.Current.Between(number, number + 1) is [] ? null
        : FileStatus.Read(OpenFiles.Current[number]);

    private static string? Variable(string name) => ProcessFunctions.Variables.Invoke("get", name).AsString;

    [GeneratedRegex(@"\$(?<name>[A-Za-z0-9_]+)|\$\{(?<name>[^}]*)\}")]
    private static partial Regex PosixVariable();

    /// <summary>Nothing is expanded within single quotes, or after an opening that is never closed.</summary>
    [GeneratedRegex(@"'[^']*'?|%%|\$\$|%(?<name>[^%]*)%|\$\{(?<name>[^}]*)\}|\$(?<name>[-A-Za-z0-9_]+)|(?:%|\$\{)(?s:.*)")]
    private static partial Regex WindowsVariable();

    [GeneratedRegex("""[. ]\z|[\0-\x1F"*:<>?|]|\A(?i:CON|PRN|AUX|NUL|CON(IN|OUT)\$|(COM|LPT)[1-9\xB9\xB2\xB3]) *(\.|\z)""")]
    private static partial Regex ReservedName();

    [Method("join")]
    private Value Join(Value first, ReadOnlySpan<Value> rest)
    {
        var paths = OfOneKind([first, .. rest]);
        return paths[0].Like(paths.Select(path => path.Text).Aggregate(rules.Join));
    }

    [Method("split", "p")]
    private PyTuple Split(Value path) => Pair(new OsPath(path), rules.Split);

    [Method("splitext", "p")]
    private PyTuple SplitExtension(Value path) => Pair(new OsPath(path), rules.SplitExtension);

    [Method("splitdrive", "p")]
    private PyTuple SplitDrive(Value path) =>
        Pair(new OsPath(path), text => (rules.SplitRoot(text).Drive, text[rules.SplitRoot(text).Drive.Length..]));

    [Method("splitroot", "p")]
    private PyTuple SplitRoot(Value given)
    {
        var path = new OsPath(given);
        var (drive, root, tail) = rules.SplitRoot(path.Text);
        return PyTuple.Of(path.Like(drive), path.Like(root), path.Like(tail));
    }

    [Method("basename", "p")]
    private Value BaseName(Value path) => Map(path, text => rules.Split(text).Tail);

    [Method("dirname", "p")]
    private Value FolderName(Value path) => Map(path, text => rules.Split(text).Head);

    [Method("isabs", "s")]
    private bool IsAbsolute(Value path) => rules.IsAbsolute(new OsPath(path).Text);

    [Method("normcase", "s")]
    private Value NormalizeCase(Value path) => Map(path, rules.NormalizeCase);

    [Method("normpath", "path")]
    private Value Normalize(Value path) => Map(path, rules.Normalize);

    [Method("abspath", "path")]
    private Value Absolute(Value path) => Map(path, Absolute);

    private string Absolute(string path) =>
        rules.Normalize(rules.IsAbsolute(path) ? path : rules.Join(WorkingFolder, path));

    [Method("realpath", "filename, *, strict")]
    private Value Real(Value given, Value strict = default)
    {
        var path = new OsPath(given);
        var isStrict = strict.Or(false).IsTrue;
        var start = rules.IsAbsolute(path.Text) ? path.Text : rules.Join(WorkingFolder, path.Text);

        // A link stays on the stack under the parts of its target, and has no destination until they are resolved.
        Stack<(string Text, bool IsLink)> pending = new(Enumerable.Reverse(rules.Parts(start)).Select(part => (part, false)));
        var (resolved, destinations) = (Anchor(start), new Dictionary<string, string?>());
        while (pending.TryPop(out var part))
        {
            if (part.IsLink || part.Text == "..")
            {
                resolved = part.IsLink ? destinations[part.Text] = resolved : rules.Split(resolved).Head;
                continue;
            }

            var next = rules.Join(resolved, part.Text);
            var problem = FileStatus.TryRead(next, followsLinks: false, out var status);
            var isMet = destinations.TryGetValue(next, out var known);
            problem = isMet && known is null ? OsErrors.TooManyLinks : problem;
            if (problem != 0 && isStrict && !(problem == OsErrors.NoEntry && strict.AsString == "ALLOW_MISSING"))
            {
                throw OsErrors.New(problem, path.Like(next));
            }

            var target = problem == 0 && status.IsLink && !isMet ? new FileInfo(next).LinkTarget : null;
            if (target is not null)
            {
                destinations[next] = null;
                pending.Push((next, true));
                Enumerable.Reverse(rules.Parts(target)).ToList().ForEach(step => pending.Push((step, false)));
            }

            resolved = target is null ? known ?? next : rules.IsAbsolute(target) ? Anchor(target) : resolved;
        }

        return path.Like(resolved);

        string Anchor(string absolute) => rules.SplitRoot(absolute).Drive + rules.Separator;
    }

    [Method("relpath", "path, start")]
    private Value Relative(Value given, Value start = default)
    {
        var paths = OfOneKind(start.IsMissingOrNone ? [given] : [given, start]);
        var to = paths[0].Text.Length == 0 ? throw Error.ValueError("no path specified") : Absolute(paths[0].Text);
        var from = Absolute(paths.Count == 1 ? "." : paths[1].Text);
        if (!rules.SplitRoot(to).Drive.Equals(rules.SplitRoot(from).Drive, StringComparison.OrdinalIgnoreCase))
        {
            throw Error.ValueError(
                $"path is on mount {Representation.Repr(rules.SplitRoot(to).Drive)}, start on mount {Representation.Repr(rules.SplitRoot(from).Drive)}");
        }

        var common = rules.CommonLength([rules.Parts(to), rules.Parts(from)]);
        var steps = rules.Parts(from).Skip(common).Select(_ => "..").Concat(rules.Parts(to).Skip(common));
        return paths[0].Like(string.Join(rules.Separator, steps.DefaultIfEmpty(".")));
    }

    [Method("commonpath", "paths")]
    private Value CommonPath(Value given)
    {
        var paths = OfOneKind(Iteration.ToArray(given)) is [_, ..] some
            ? some
            : throw Error.ValueError($"commonpath() arg is an empty {(rules.IsWindows ? "iterable" : "sequence")}");
        var anchors = paths.ConvertAll(path => rules.SplitRoot(path.Text));
        if (anchors.Exists(anchor => anchor.Root.Length > 0 != anchors[0].Root.Length > 0 || rules.NormalizeCase(anchor.Drive) != rules.NormalizeCase(anchors[0].Drive)))
        {
            throw Error.ValueError(
                anchors.DistinctBy(anchor => rules.NormalizeCase(anchor.Drive)).Count() > 1 ? "Paths don't have the same drive"
                : rules.IsWindows && anchors[0].Drive.Length == 0 ? "Can't mix rooted and not-rooted paths"
                : "Can't mix absolute and relative paths");
        }

        var parts = paths.ConvertAll(path => rules.Parts(path.Text));
        var root = anchors[0].Root.Length > 0 ? $"{rules.Separator}" : "";
        return paths[0].Like(anchors[0].Drive + root + string.Join(rules.Separator, parts[0].Take(rules.CommonLength(parts))));
    }

    [Method("commonprefix", "m")]
    private Value CommonPrefix(Value given) => Iteration.ToArray(given)
        .Select(item => item.Reference is PyList or PyTuple ? item : FileIO.PathOf(item))
        .DefaultIfEmpty("")
        .Aggregate(
            (a, b) =>
                a[
                    new PySlice(
                        0,
                        LazyIterator.Over(a).Zip(LazyIterator.Over(b)).TakeWhile(pair => pair.First == pair.Second).Count(),
                        Value.None)]);

    [Method("expanduser", "path")]
    private Value ExpandUser(Value path) => Map(path, text =>
    {
        var end = text.TakeWhile(unit => !rules.IsSeparator(unit)).Count();
        return text is not ['~', ..] || HomeOf(text[1..end]) is not { } home ? text
            : home.TrimEnd('/') + text[end..] is [_, ..] expanded ? expanded
            : "/";
    });

    private string? HomeOf(string user)
    {
        if (!rules.IsWindows)
        {
            return user.Length == 0 ? Variable("HOME") ?? Environment.GetFolderPath(Environment.SpecialFolder.UserProfile)
                : OperatingSystem.IsWindows() ? null
                : SystemIdentity.HomeOf(user);
        }

        // Other users' homes are taken to lie beside this one's, if it bears this user's name.
        var own = Variable("USERPROFILE")
            ?? (Variable("HOMEPATH") is { } tail ? rules.Join(Variable("HOMEDRIVE") ?? "", tail) : null);
        return own is null || user.Length == 0 || user == Variable("USERNAME") ? own
            : rules.Split(own).Tail == Variable("USERNAME") ? rules.Join(rules.Split(own).Head, user)
            : null;
    }

    [Method("isreserved", "path")]
    private bool IsReserved(Value path) =>
        rules.Parts(new OsPath(path).Text).Exists(name => name != ".." && ReservedName().IsMatch(name));

    [Method("expandvars", "path")]
    private Value ExpandVariables(Value path) =>
        Map(path, text => (rules.IsWindows ? WindowsVariable() : PosixVariable()).Replace(
            text, match => match.Value is "%%" or "$$" ? match.Value[..1]
                : (match.Groups["name"] is { Success: true, Value: var name } ? Variable(name) : null) ?? match.Value));

    [Method("exists", "path")]
    private bool Exists(Value path) => Status(path) is not null;

    [Method("lexists", "path")]
    private bool LinkExists(Value path) => Status(path, followsLinks: false) is not null;

    [Method("isfile", "path")]
    private bool IsFile(Value path) => Status(path)?.IsFile == true;

    [Method("isdir", "s")]
    private bool IsFolder(Value path) => Status(path)?.IsFolder == true;

    [Method("islink", "path")]
    private bool IsLink(Value path) => Status(path, followsLinks: false)?.IsLink == true;

    [Method("isjunction", "path")]
    [Method("isdevdrive", "path")]
    private bool IsWindowsSpecial(Value path) =>
        rules.IsWindows && Exists(path) && IsLink(path) ? throw Error.Unsupported("telling junctions from links") : false;

    [Method("ismount", "path")]
    private bool IsMount(Value path) => rules.IsWindows
        ? rules.SplitRoot(Absolute(new OsPath(path).Text)).Tail.Length == 0
        : Status(path, followsLinks: false) is { IsFolder: true } own
            && FileStatus.Find(rules.Join(new OsPath(path).Text, "..")) is { } parent
            && (own.Device != parent.Device || own.Inode == parent.Inode);

    [Method("samestat", "s1, s2")]
    private bool IsSameStatus(Value a, Value b) => a[1] == b[1] && a[2] == b[2];

    [Method("samefile", "f1, f2")]
    [Method("sameopenfile", "fp1, fp2")]
    private bool IsSameFile(Value a, Value b) => IsSameStatus(FileFunctions.Stat(a), FileFunctions.Stat(b));

    [Method("getsize", "filename")]
    private Value Size(Value path) => Attributes.Get(FileFunctions.Stat(path), "st_size");

    [Method("getatime", "filename")]
    private Value Accessed(Value path) => Attributes.Get(FileFunctions.Stat(path), "st_atime");

    [Method("getmtime", "filename")]
    private Value Modified(Value path) => Attributes.Get(FileFunctions.Stat(path), "st_mtime");

    [Method("getctime", "filename")]
    private Value Changed(Value path) => Attributes.Get(FileFunctions.Stat(path), "st_ctime");
}
