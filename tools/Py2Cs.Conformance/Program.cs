using System.ComponentModel;
using System.Text;
using CommandLine;

namespace Py2Cs.Conformance;

/// <summary>Runs CPython's own tests under Py2Cs. The exit status is 1 if the manifests do not list exactly those that fail.</summary>
internal sealed class Program(Options options, Installation python)
{
    private bool isAnySurprise;

    private static int Main(string[] arguments)
    {
        try
        {
            return Parser.Default.ParseArguments<Options>(arguments)
                .MapResult(
                    options => new Program(options, Installation.Find(options.Python)).Run(),
                    errors => errors.IsHelp() || errors.IsVersion() ? 0 : 2);
        }
        catch (Exception failure) when (failure.GetBaseException() is Win32Exception or IOException or InvalidDataException)
        {
            Console.Error.WriteLine(failure.GetBaseException().Message);
            return 2;
        }
    }

    private int Run()
    {
        if (options.Names.FirstOrDefault(name => !python.Has(name) && Group.All.All(group => group.Name != name)) is { } unknown)
        {
            throw new IOException($"{unknown} is not a group, and {python.Library} has no test_{unknown}.");
        }

        Console.WriteLine($"The tests of CPython {python.Version}\n\n{Tally.Header}");
        var groups = Group.Select([.. options.Names]);
        var all = groups.Aggregate(default(Tally), (sum, group) => sum + Run(group));
        if (groups.Length > 1)
        {
            Console.WriteLine(all.Row("**All**"));
        }

        return isAnySurprise ? 1 : 0;
    }

    private Tally Run(Group group)
    {
        var files = group.Files.Where(python.Has).ToArray();
        var tallies = new Tally[files.Length];
        Parallel.For(
            0,
            files.Length,
            new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
            index => tallies[index] = Judge(files[index]));
        foreach (var (file, tally) in files.Zip(tallies))
        {
            Console.WriteLine(tally.Row(file));
        }

        var sum = tallies.Aggregate(default(Tally), (left, right) => left + right);
        Console.WriteLine(sum.Row($"**The {group.Name} group**"));
        return sum;
    }

    /// <summary>The tests that count are those that the installation itself passes: it skips some, such as those for Windows.</summary>
    private Tally Judge(string file)
    {
        var patience = TimeSpan.FromSeconds(options.Timeout);
        var reference = new TestRun([python.Command, "-B"], patience).Run(file);
        if (reference[TestRun.Loading] is { } problem)
        {
            throw new InvalidDataException($"{python.Command} cannot load test_{file}:\n{problem}");
        }

        var tests = reference.Where(test => test.Value is null && test.Key != TestRun.Loading).Select(test => test.Key).ToList();
        var standIns = Path.Combine(Sources.Folder, "StandIns");
        string[] command = [Path.GetFullPath(options.Py2Cs), "run", "--stdlib", python.Library, "--path", standIns];
        var ours = new TestRun(command, patience).Run(file);
        var failures = tests.Where(test => !ours.TryGetValue(test, out var failure) || failure is not null)
            .ToDictionary(test => test, test => ours.GetValueOrDefault(test) ?? "It was not reached");
        var manifest = new Manifest(python.Version, file);

        // What the installation passes depends on its surroundings, such as whether SIGINT is ignored. Its other tests may stay listed.
        var listable = failures.Keys.Concat(manifest.Tests.Where(test => reference.GetValueOrDefault(test) is not null)).ToHashSet();
        if (options.Update)
        {
            manifest.Rewrite(listable);
        }

        var fixtures = ours.Where(test => !reference.ContainsKey(test.Key) || test.Key == TestRun.Loading);
        Compare(file, manifest, failures, manifest.Tests.Except(listable), fixtures);
        var excused = failures.Keys.Count(test => manifest.ReasonFor(test) is Reason.Internals or Reason.Changed);
        return new Tally(tests.Count, excused, failures.Count - excused);
    }

    private void Compare(
        string file,
        Manifest manifest,
        Dictionary<string, string> failures,
        IEnumerable<string> outdated,
        IEnumerable<KeyValuePair<string, string?>> fixtures)
    {
        var remarks = new StringBuilder();
        foreach (var (fixture, failure) in fixtures.Where(fixture => fixture.Value is not null && options.Details))
        {
            remarks.AppendLine($"== {file}: {fixture} failed\n{failure}");
        }

        foreach (var (test, failure) in failures)
        {
            var reason = manifest.ReasonFor(test);
            isAnySurprise |= reason is null;
            if (reason is null || (reason is Reason.Debt && options.Details))
            {
                remarks.AppendLine($"== {file}: {test} {(reason is null ? "is a new failure" : "is debt")}\n{failure.TrimEnd()}");
            }
        }

        foreach (var test in outdated)
        {
            isAnySurprise = true;
            remarks.AppendLine($"== {file}: {test} is in the manifest, but does not fail");
        }

        Console.Error.Write(remarks);
    }
}
