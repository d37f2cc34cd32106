namespace Py2Cs.Library;

[BuiltinModule("stat")]
internal static partial class StatModule
{
    /// <summary>Each kind of file, by the number in the top four bits of its mode, with its letter in a listing.</summary>
    private static readonly (string Name, int Number, char Letter)[] Kinds =
        [("IFO", 1, 'p'), ("CHR", 2, 'c'), ("DIR", 4, 'd'), ("BLK", 6, 'b'), ("REG", 8, '-'), ("LNK", 10, 'l'), ("SOCK", 12, 's')];

    private static void Initialize(MemberTable table)
    {
        foreach (var (index, field) in "MODE INO DEV NLINK UID GID SIZE ATIME MTIME CTIME".Split(' ').Index())
        {
            table[$"ST_{field}"] = index;
        }

        foreach (var (name, number, _) in Kinds)
        {
            var test = $"S_IS{(name == "IFO" ? "FIFO" : name)}";
            table[$"S_IF{name}"] = number << 12;
            table[test] = LibraryFunction.Create(test, "mode", given => KindOf(Conversions.ToInt(given[0])) == number << 12);
        }

        foreach (var (index, who) in "OTH GRP USR".Split(' ').Index())
        {
            (table[$"S_IR{who}"], table[$"S_IW{who}"], table[$"S_IX{who}"]) =
                (4 << (3 * index), 2 << (3 * index), 1 << (3 * index));
            table[$"S_IRWX{who[0]}"] = 7 << (3 * index);
        }

        (table["S_ISUID"], table["S_ISGID"], table["S_ENFMT"], table["S_ISVTX"]) = (0x800, 0x400, 0x400, 0x200);
        (table["S_IREAD"], table["S_IWRITE"], table["S_IEXEC"]) = (0x100, 0x80, 0x40);
    }

    [Function("S_IFMT")]
    private static int KindOf(int mode) => mode & FileStatus.TypeMask;

    [Function("S_IMODE")]
    private static int Permissions(int mode) => mode & 0xFFF;

    [Function("filemode")]
    private static string Describe(int mode)
    {
        var letters = "rwxrwxrwx".Select((letter, index) => (mode & (0x100 >> index)) == 0 ? '-' : letter).ToArray();
        foreach (var (bit, position, letter) in (ReadOnlySpan<(int, int, char)>)[(0x800, 2, 's'), (0x400, 5, 's'), (0x200, 8, 't')])
        {
            letters[position] = (mode & bit) == 0 ? letters[position]
                : letters[position] == 'x' ? letter
                : char.ToUpperInvariant(letter);
        }

        return (Array.Find(Kinds, kind => kind.Number << 12 == KindOf(mode)) is { Name: not null } known ? known.Letter : '?')
            + new string(letters);
    }
}

/// <summary>The numbers are Linux's on every system, and the runtime translates others to them.</summary>
[BuiltinModule("errno")]
internal static partial class ErrnoModule
{
    private const string Names =
        "PERM NOENT SRCH INTR IO NXIO 2BIG NOEXEC BADF CHILD AGAIN NOMEM ACCES FAULT NOTBLK BUSY EXIST XDEV NODEV NOTDIR ISDIR INVAL NFILE "
        + "MFILE NOTTY TXTBSY FBIG NOSPC SPIPE ROFS MLINK PIPE DOM RANGE DEADLK NAMETOOLONG NOLCK NOSYS NOTEMPTY LOOP 42 NOMSG IDRM "
        + "60 NOSTR NODATA TIME NOSR 67 NOLINK 71 PROTO MULTIHOP 74 BADMSG OVERFLOW 84 ILSEQ 87 USERS NOTSOCK DESTADDRREQ MSGSIZE PROTOTYPE "
        + "NOPROTOOPT PROTONOSUPPORT SOCKTNOSUPPORT NOTSUP PFNOSUPPORT AFNOSUPPORT ADDRINUSE ADDRNOTAVAIL NETDOWN NETUNREACH NETRESET "
        + "CONNABORTED CONNRESET NOBUFS ISCONN NOTCONN SHUTDOWN TOOMANYREFS TIMEDOUT CONNREFUSED HOSTDOWN HOSTUNREACH ALREADY INPROGRESS "
        + "STALE 122 DQUOT 125 CANCELED 130 OWNERDEAD NOTRECOVERABLE";

    private static void Initialize(MemberTable table)
    {
        // The names are numbered in order, and a number among them skips ahead.
        var (codes, number) = (new PyDict(), 1);
        foreach (var word in Names.Split(' '))
        {
            if (int.TryParse(word, out var next))
            {
                number = next;
                continue;
            }

            codes[number] = "E" + word;
            table["E" + word] = number++;
        }

        (table["EWOULDBLOCK"], table["EOPNOTSUPP"], table["EDEADLOCK"], table["errorcode"]) =
            (table["EAGAIN"], table["ENOTSUP"], table["EDEADLK"], codes);
    }
}
