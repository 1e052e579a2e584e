using System.CommandLine;
using System.Text;
using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Cli.Options;

/// <summary>The options that say how files are read.</summary>
internal sealed class FileOptions(Terminal terminal)
{
    private readonly Option<string[]> map =
        InputOptions.Repeated("--map", "COLUMN=HEADER", "Your file's own header for a column, or for TABLE.COLUMN.");

    private readonly Option<string> decimalMark =
        new Option<string>("--decimal") { Description = "The decimal mark, where a table does not show it." }
            .AcceptOnlyFromAmong("point", "comma");

    private readonly Option<string> dates =
        new Option<string>("--dates") { Description = "The order of day and month, where a column does not show it." }
            .AcceptOnlyFromAmong("day-first", "month-first");

    private readonly Option<string> encoding = new("--encoding")
    {
        HelpName = "NAME",
        Description = "The code page of CSV files that are not Unicode, such as windows-1250.",
    };

    public IEnumerable<Option> All => [map, decimalMark, dates, encoding];

    public FileReader Read(ParseResult parsed) => new(
        new ReadOptions
        {
            Headers = InputOptions.Pairs(parsed, map),
            DecimalMark = ReadOptions.MarkNamed(parsed.GetValue(decimalMark)),
            DateOrder = ReadOptions.OrderNamed(parsed.GetValue(dates)),
            Encoding = parsed.GetValue(encoding) is { } name ? EncodingOf(name) : null,
            Cancellation = terminal.Cancellation,
            Progress = terminal.Error.IsLive ? new ProgressBar(terminal.Error, TimeProvider.System).Show : null,
        },
        terminal);

    private static Encoding EncodingOf(string name) => ReadOptions.EncodingNamed(name) ?? throw Tool.Misuse(
        $"--encoding does not know {Phrases.Quote(name)}.",
        "give a name such as windows-1250, or a code page's number.");
}

/// <summary>Opens the files that a command line names.</summary>
internal sealed class FileReader(ReadOptions options, Terminal terminal)
{
    public const string StandardInput = "-";

    /// <summary>
    /// The files opened so far, with those that an input file names. No output may be written over them.
    /// </summary>
    public List<string> Paths { get; } = [];

    public ReadOptions Options => options;

    /// <summary>A file, where that of a workbook may be followed by <c>#Sheet</c>.</summary>
    public DataFile File(string path) => DataFile.Find(path, Named) ?? Named(path);

    public TableSource Table(string path) => TableFile.Open(File(path), options, Beside(path));

    /// <summary>A file that may name others.</summary>
    public GivenFile Given(string path) => new(Named(path), Beside(path));

    /// <summary>The same for one table, which may be a sheet.</summary>
    public GivenFile GivenTable(string path) => new(File(path), Beside(path));

    private Func<string, DataFile?> Beside(string path) => name => OnDisk(InputFile.PathBeside(path, name));

    private DataFile Named(string path)
    {
        if (path != StandardInput)
        {
            return OnDisk(path);
        }

        if (Paths.Contains(path))
        {
            throw Tool.Misuse("standard input can give only one file.", "save the other, and give its name.");
        }

        Paths.Add(path);
        return new DataFile("standard input", TemporaryBuffer.Of(terminal.OpenInput, terminal.Cancellation));
    }

    private DataFile OnDisk(string path)
    {
        Paths.Add(path);
        return DataFile.At(path, terminal.Cancellation);
    }
}
