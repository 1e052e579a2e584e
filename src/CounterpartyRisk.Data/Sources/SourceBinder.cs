using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Sources;

/// <summary>Turns the sources that an input file declares into those that a table is read by.</summary>
/// <param name="keys">Gathers the problems. What is bound must not be used if there are any.</param>
/// <param name="beside">Finds a file by the name that the input file gives it.</param>
/// <param name="options">What holds where a source states nothing.</param>
internal sealed class SourceBinder(KeyReader keys, Func<string, DataFile?> beside, ReadOptions options)
{
    public const string SourcesKey = "sources";

    public static readonly string[] LayoutKeys =
    [
        "sheet", "header", "decimal", "dates", "encoding", "stop", "skip", "fill_down", "only", "scale", "columns",
        "other_columns", "currency", "totals", "tolerance", "row_count",
    ];

    public static readonly string[] CellKeys = ["file", "sheet", "cell", "scale", "decimal", "dates", "encoding"];

    private const decimal MaxScale = 1e9m;

    /// <summary>The layout files that were read.</summary>
    public List<DataFile> Layouts { get; } = [];

    public static decimal? ScaleOf(KeyReader keys, Member? scale) => keys.Number(
        scale, "a number other than 0, up to 1000000000", number => number != 0 && Math.Abs(number) <= MaxScale);

    /// <summary>The sources of a table that is given as <c>{ sources: [...] }</c>.</summary>
    public Source[] Table(Member given, InputTable table)
    {
        var block = keys.Block(given, SourcesKey);
        var list = keys.Required(block, SourcesKey, "write sources: and below it a list, each item with its file.");
        return [.. keys.Items(list).Select(item => Bind(item, table)).OfType<Source>()];
    }

    /// <summary>The source and cell of a single input that is given as <c>{ file, sheet, cell, scale }</c>.</summary>
    public (Source Source, CellAddress Cell)? Cell(Member given, InputField field)
    {
        var block = keys.Block(given, CellKeys);
        var cell = Address(keys.Required(block, "cell", "name the cell, as in cell: C18."));
        if (!field.Type.IsNumeric && block["scale"] is { } scale)
        {
            keys.Refuse(scale.At, $"'{field.Name}' takes {field.Need}, so it has no scale.", "delete the key.");
        }

        return FileOf(block) is { } source && cell is not null ? (source, cell) : null;
    }

    private Source? Bind(Member item, InputTable table)
    {
        var own = keys.Block(item, ["file", "layout", .. LayoutKeys]);
        var layout = Layout(own["layout"]);
        var block = own with { Members = [.. own.Members.UnionBy(layout.Members, member => member.Name)] };
        var listed = Listed(own).UnionBy(Listed(layout), member => member.Name).ToArray();
        var otherColumns = keys.Choice(block["other_columns"], "match", "ignore");
        var tolerance = Tolerance(block["tolerance"]) ?? Source.DefaultTolerance;

        // With no file the other keys are still checked.
        var source = FileOf(block) ?? new(new("", () => Stream.Null), options);
        return source with
        {
            MatchesOthers = otherColumns is null ? listed.Length == 0 : otherColumns == "match",
            HeaderRows = HeaderRows(block["header"]),
            Stop = Tests(block["stop"]),
            Skip = Tests(block["skip"]),
            FillDown = keys.Headers(block["fill_down"]),
            Only = Tests(block["only"]),
            Columns = [.. listed.Select(column => Column(column, table)).OfType<SourceColumn>()],
            Currency = Currency(block["currency"]),
            Totals = Totals(block["totals"], table, tolerance),
            RowCount = block["row_count"] is { } count ? Expected(count, null, 0) : null,
        };

        Member[] Listed(Block from) => keys.Members(from["columns"], "{ column: Header }");
    }

    // The keys that a table's source and a single cell share.
    private Source? FileOf(Block block)
    {
        var stated = options with
        {
            DecimalMark = ReadOptions.MarkNamed(keys.Choice(block["decimal"], "point", "comma")) ?? options.DecimalMark,
            DateOrder =
                ReadOptions.OrderNamed(keys.Choice(block["dates"], "day-first", "month-first")) ?? options.DateOrder,
            Encoding = EncodingOf(block["encoding"]) ?? options.Encoding,
        };
        var (sheet, scale) = (keys.Text(block["sheet"]), ScaleOf(keys, block["scale"]));
        if (keys.Required(block, "file", "name the file, as in file: ledger.csv.") is not { } member
            || Find(member) is not var (name, file))
        {
            return null;
        }

        var written = file.Sheet is null ? name : name[..^(file.Sheet.Length + 1)];
        if (file.Sheet is not null && sheet is not null && block["sheet"]?.At.File == member.At.File)
        {
            keys.Refuse(member.Value.At, "the sheet is named twice, here and under 'sheet'.", "keep one.");
        }

        return new(file with { Sheet = file.Sheet ?? sheet }, stated)
        {
            Declared = (member.Value.At, written),
            Scale = scale,
        };
    }

    private (string Name, DataFile File)? Find(Member? given)
    {
        if (given is not { } member || keys.Text(member) is not { } name)
        {
            return null;
        }

        if (DataFile.Find(name, beside) is { } file)
        {
            return (name, file);
        }

        var problem = $"the file {Phrases.Quote(name)} cannot be reached from here.";
        keys.Refuse(member.Value.At, problem, "name only files that come with this one.", Codes.Unreadable);
        return null;
    }

    private Block Layout(Member? name)
    {
        try
        {
            if (name is { } member && Find(member) is var (_, file))
            {
                var format = file.Extension == ".JSON" ? FileFormat.Json : FileFormat.Yaml;
                var root = Document.Read(file, format, options.Limits);
                Layouts.Add(file);
                var layout = keys.Block(member with { At = root.At, Value = root }, LayoutKeys);
                return layout with { Members = [.. layout.Members.IntersectBy(LayoutKeys, key => key.Name)] };
            }
        }
        catch (RulebookException e)
        {
            keys.Problems.AddRange(e.Diagnostics.Select(problem => name?.Value.At.OfFile(problem) ?? problem));
        }

        return new(null, []);
    }

    private System.Text.Encoding? EncodingOf(Member? given)
    {
        var name = keys.Text(given);
        var encoding = name is null ? null : ReadOptions.EncodingNamed(name);
        if (given is { } member && name is not null && encoding is null)
        {
            keys.MustBe(member, "the name or number of a code page", "give a name such as windows-1250.");
        }

        return encoding;
    }

    private long[] HeaderRows(Member? given)
    {
        List<long> rows = [];
        foreach (var item in keys.Items(given))
        {
            var previous = rows.LastOrDefault();
            var need = previous == 0 ? "a row's number, from 1" : "a list of rows from top to bottom";
            if (keys.Number(item, need, IsLaterRow) is { } number)
            {
                rows.Add((long)number);
            }

            bool IsLaterRow(decimal row) => decimal.IsInteger(row) && row > previous && row <= int.MaxValue;
        }

        return [.. rows];
    }

    private CellTest[] Tests(Member? given) =>
    [
        .. from member in keys.Members(given, "{ Header: [patterns] }")
           let header = keys.Header(member.Name, member.At)
           let patterns = keys.Items(member).Select(item => keys.Text(item)).OfType<string>().ToArray()
           where header is not null
           select new CellTest(header, Array.ConvertAll(patterns, Pattern.Of)),
    ];

    private SourceColumn? Column(Member given, InputTable table) =>
        FieldOf(given, table) is { } field ? new ColumnBinder(keys, field).Bind(given) : null;

    private InputField? FieldOf(Member given, InputTable table)
    {
        var field = table.Columns.FirstOrDefault(column => column.Name == given.Name);
        if (field is null)
        {
            string[] names = [.. table.Columns.Select(column => column.Name)];
            var fix = names.Contains(given.Value.Text) ? $"the column comes first: {given.Value.Text}: {given.Name}."
                : Phrases.DidYouMean(given.Name, names) ?? $"its columns are {Phrases.List(names, "and")}.";
            var problem = $"'{table.Name}' has no column {Phrases.Quote(given.Name)}.";
            keys.Refuse(given.At, problem, fix, Codes.UnknownInput);
        }

        return field;
    }

    private CurrencyRates? Currency(Member? given)
    {
        var block = keys.Block(given, "from", "to", "rates");
        var from = keys.Header(keys.Required(block, "from", "name the header that holds each row's currency."));
        var to = keys.Text(keys.Required(block, "to", "name the reporting currency, as in to: EUR."))?.Trim();
        var rates = new OrderedDictionary<string, decimal>(StringComparer.OrdinalIgnoreCase);
        foreach (var member in keys.Members(block["rates"], "{ CHF: 1.07 }"))
        {
            var isReporting = member.Name.Trim().Equals(to, StringComparison.OrdinalIgnoreCase);
            var need = isReporting ? "1, as it is the reporting currency" : "a rate above 0";
            if (keys.Number(member, need, rate => isReporting ? rate == 1 : rate > 0) is { } number
                && !rates.TryAdd(TextKey.Clean(member.Name), number))
            {
                keys.Refuse(member.At, $"{Phrases.Quote(member.Name)} is given twice.", "keep one.", Codes.RepeatedKey);
            }
        }

        if (from is null || to is null)
        {
            return null;
        }

        rates.Remove(to);
        return new(from, to, [(to, 1), .. rates.Select(pair => (pair.Key, pair.Value))]);
    }

    private decimal? Tolerance(Member? given) => keys.Number(given, "a number of 0 or more", number => number >= 0);

    private ExpectedFigure[] Totals(Member? given, InputTable table, decimal tolerance)
    {
        // A tolerance reads as well among the totals as beside them.
        var hasNoSuchColumn = table.Columns.All(column => column.Name != "tolerance");
        var members = keys.Members(given, "{ column: 1234.56 }")
            .ToLookup(member => member.Name == "tolerance" && hasNoSuchColumn);
        tolerance = members[true].Select(member => Tolerance(member)).FirstOrDefault() ?? tolerance;
        List<ExpectedFigure> totals = [];
        foreach (var member in members[false])
        {
            var field = FieldOf(member, table);
            if (field is { Type.IsNumeric: false })
            {
                keys.Refuse(member.At, $"'{field.Name}' takes {field.Need}, so it has no total.", "name an amount.");
            }
            else if (field is not null)
            {
                totals.Add(Expected(member, field, tolerance));
            }
        }

        return [.. totals];
    }

    private ExpectedFigure Expected(Member given, InputField? field, decimal tolerance)
    {
        var expected = new ExpectedFigure(field, given.Value.At) { Tolerance = tolerance };
        if (given.Value.Members is not null)
        {
            var cell = keys.Required(keys.Block(given, "cell"), "cell", "name the cell, as in { cell: C18 }.");
            return expected with { Cell = Address(cell) };
        }

        var figure = field is null
            ? keys.Number(given, "a whole number of 0 or more", count => decimal.IsInteger(count) && count >= 0)
            : keys.Number(given, "a number", _ => true);
        return expected with { Figure = figure ?? 0 };
    }

    private CellAddress? Address(Member? given)
    {
        var text = keys.Text(given);
        var address = text is null ? null : CellAddress.Parse(text);
        if (given is { } member && text is not null && address is null)
        {
            keys.MustBe(member, "the address of one cell", "write it as C18.");
        }

        return address;
    }
}
