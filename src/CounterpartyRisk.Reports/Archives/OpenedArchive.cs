using System.Text.Json;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Reports.Closing;
using CounterpartyRisk.Validation.Reruns;

namespace CounterpartyRisk.Reports.Archives;

/// <summary>An archived run, done again.</summary>
/// <param name="Result">The new result; null if the archive is damaged or could not be run.</param>
/// <param name="Differences">A sentence for each file and each part of the record that differs.</param>
internal sealed record RepeatedRun(RunResult? Result, IReadOnlyList<string> Differences);

/// <summary>An archive, ready to be run with its own rules and files.</summary>
internal sealed class OpenedArchive
{
    private readonly DataFile archive;
    private readonly ArchiveFiles files;
    private readonly ReadOptions reading;

    private OpenedArchive(DataFile archive, ArchiveFiles files, ReadOptions reading) =>
        (this.archive, this.files, this.reading) = (archive, files, reading);

    /// <summary>The hash of the archive as a whole.</summary>
    public string Sha256 => field ??= archive.Sha256(reading.Cancellation) ?? "";

    /// <exception cref="RulebookException">They cannot be read.</exception>
    public ArchiveOptions Options => field ??= Parsed(ArchiveNames.Options, root =>
        root.GetProperty("format").GetInt32() == ArchiveOptions.Format
            ? ArchiveOptions.Read(root, name => files[name], reading)
            : throw archive.Refusal(
                CloseCodes.NoArchive, "this archive has a format from a later release.", "open it with that release."));

    /// <summary>The run, with the archive's rules and no others.</summary>
    /// <exception cref="RulebookException">The options or the rules cannot be read.</exception>
    public Rerun Run =>
        field ??= new(Rules(_ => true).Get(Options.Reference, Options.Request.AsOf), Options.Request.For);

    /// <exception cref="RulebookException">The file is no archive, or too large once unpacked.</exception>
    public static OpenedArchive Open(DataFile archive, Limits limits, CancellationToken cancellation) => new(
        archive,
        ArchiveFiles.Unpack(archive, limits, cancellation),
        new() { Limits = limits, Cancellation = cancellation });

    /// <summary>Those of its rulebooks whose id is wanted.</summary>
    public RulebookLibrary Rules(Func<string, bool> isWanted)
    {
        var rules =
            from file in files.All
            where file.Name.StartsWith(ArchiveNames.RulesFolder, StringComparison.Ordinal)
            select new RuleFile(file.Name[ArchiveNames.RulesFolder.Length..], file.Name, file.Open);
        return RulebookLibrary.FromFiles(rules.Where(file => isWanted(file.Id)), reading.Limits);
    }

    /// <summary>Checks the hashes and, if they agree, runs again and compares with the record.</summary>
    /// <exception cref="RulebookException">The hashes agree, but the options or the record are not ours.</exception>
    public RepeatedRun Repeat(CancellationToken cancellation)
    {
        // What follows from a changed file would only hide its name.
        if (files.Differences.Count > 0)
        {
            return new(null, files.Differences);
        }

        try
        {
            var options = new RunOptions
            {
                Tables = Parsed(ArchiveNames.Record, RecordDifferences.TablesIn),
                MaxRows = Options.MaxRows,
                HashInputs = true,
            };
            var result = Run.Rulebook.Run(Run.Inputs(Run.Rulebook), options, cancellation);
            return new(result, Parsed(ArchiveNames.Record, record => RecordDifferences.Between(record, result)));
        }
        catch (RulebookException e) when (e.Diagnostics[0].Code != CloseCodes.NoArchive)
        {
            return new(null, [$"The run cannot be repeated. Reason: {CloseText.Reason(e.Diagnostics[0])}"]);
        }
    }

    // These exceptions are how JsonElement says that a key is absent or has a value of another kind.
    private T Parsed<T>(string name, Func<JsonElement, T> read)
    {
        try
        {
            using var stream = files[name].Open();
            using var json = JsonDocument.Parse(stream, new() { AllowDuplicateProperties = false });
            return read(json.RootElement);
        }
        catch (Exception e) when (e is JsonException or FileNotFoundException
            or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw ArchiveFiles.NoArchive(archive, $"its {name} cannot be read");
        }
    }
}
