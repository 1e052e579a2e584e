using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Sources;

/// <summary>
/// How a file gives rows of a table. A plain file is a source that says nothing, so all its columns are found by name.
/// </summary>
/// <param name="File">The file, with the sheet if one is named.</param>
/// <param name="Options">The decimal mark, the order of dates and the encoding, as far as they are stated.</param>
internal sealed record Source(DataFile File, ReadOptions Options)
{
    public const decimal DefaultTolerance = 0.01m;

    /// <summary>Where an input file declares it, and how it writes the file's name. Null for a plain file.</summary>
    public (Origin At, string FileName)? Declared { get; init; }

    /// <summary>Whether the columns that it does not list are found by name.</summary>
    public bool MatchesOthers { get; init; } = true;

    /// <summary>Whether a file with no rows is the user's way to say that there are none.</summary>
    public bool MayBeEmpty { get; init; }

    public long[] HeaderRows { get; init; } = [];

    public CellTest[] Stop { get; init; } = [];

    public CellTest[] Skip { get; init; } = [];

    public NamedHeader[] FillDown { get; init; } = [];

    public CellTest[] Only { get; init; } = [];

    public decimal? Scale { get; init; }

    public SourceColumn[] Columns { get; init; } = [];

    public CurrencyRates? Currency { get; init; }

    public ExpectedFigure[] Totals { get; init; } = [];

    public ExpectedFigure? RowCount { get; init; }

    /// <summary>Whether the user proves the amounts, so that no guess about a total among the rows is needed.</summary>
    public bool HasControlTotals => Totals.Length > 0;

    /// <summary>The headers whose cells go into the rows.</summary>
    public IEnumerable<NamedHeader> HeadersRead => Columns
        .SelectMany(column => column.From.Concat(column.Minus).Append(column.Sign?.From))
        .Append(Currency?.From)
        .OfType<NamedHeader>();

    /// <summary>Every header that the file must have.</summary>
    public IEnumerable<NamedHeader> HeadersNamed =>
        [.. HeadersRead, .. Stop.Concat(Skip).Concat(Only).Select(test => test.Header), .. FillDown];

    /// <summary>The names by which the columns that it does not list may go.</summary>
    public ColumnNames NamesOfOthers(InputTable table)
    {
        var headers = MatchesOthers ? new Dictionary<string, string>(Options.Headers) : [];
        foreach (var column in Columns)
        {
            headers[$"{table.Name}.{column.Field.Name}"] = "";
        }

        return new(table, headers);
    }
}

/// <summary>A header as a source names it, single-spaced, and its place in the source.</summary>
internal sealed record NamedHeader(string Text, Origin At)
{
    public bool Is(string cell) => Pattern.Clean(cell).Equals(Text, StringComparison.OrdinalIgnoreCase);
}

/// <summary>The patterns for the cells under one header.</summary>
internal sealed record CellTest(NamedHeader Header, Pattern[] Patterns);

/// <summary>Where a column's values are, and how they are spelt. With no header or constant, it is absent.</summary>
internal sealed record SourceColumn(InputField Field)
{
    public NamedHeader[] From { get; init; } = [];

    public NamedHeader[] Minus { get; init; } = [];

    /// <summary>Whether its headers are added up, with blank as 0.</summary>
    public bool IsSum { get; init; }

    public Value Constant { get; init; }

    /// <summary>The file's spellings, and what each means.</summary>
    public (string Spelling, Value Meaning)[] Values { get; init; } = [];

    /// <summary>What any other spelling means; null if it is read as it stands.</summary>
    public Value? Other { get; init; }

    public SignMarks? Sign { get; init; }

    public decimal? Scale { get; init; }

    public bool HasSpellings => Values.Length > 0 || Other is not null;
}

/// <summary>The header whose cells give an amount its sign, such as D and C.</summary>
internal sealed record SignMarks(NamedHeader From, Pattern[] Plus, Pattern[] Minus);

/// <summary>The header of each row's currency, and what one unit of each is in the reporting currency.</summary>
internal sealed record CurrencyRates(NamedHeader From, string To, (string Code, decimal Rate)[] Rates);

/// <summary>A control total or a count of rows: a figure, or the cell that holds it.</summary>
/// <param name="Field">The column; null for the count of rows.</param>
/// <param name="At">Its place in the source.</param>
internal sealed record ExpectedFigure(InputField? Field, Origin At)
{
    public decimal Figure { get; init; }

    public CellAddress? Cell { get; init; }

    public decimal Tolerance { get; init; }
}
