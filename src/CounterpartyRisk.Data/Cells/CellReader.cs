using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Cells;

/// <summary>
/// Reads the cells of one column. Each method that reads gives the cell's problem, or null if it is valid.
/// </summary>
internal abstract class CellReader(Column column, Conventions conventions, Limits limits)
{
    private readonly SpellingCache<KnownCell> remembered = new();
    private readonly HashSet<string> notedBlanks = [];
    private bool hasWarnedOfBlanks;

    public Column Column { get; } = column;

    protected InputField Field { get; } = column.Field;

    protected Conventions Conventions { get; } = conventions;

    /// <summary>
    /// Whether the rulebook gives a spelling with digits a meaning of its own, so that the fast paths cannot be used.
    /// </summary>
    protected bool DeclaresDigits { get; } =
        column.Field.ValueAliases.Any(alias => alias.Spelling.AsSpan().ContainsAnyInRange('0', '9'));

    public static CellReader For(Column column, Conventions conventions, Limits limits) =>
        column.IsNumeric ? new NumberReader(column, conventions, limits)
        : column.Field.Kind == ValueKind.Date ? new DateReader(column, conventions, limits)
        : new WordReader(column, conventions, limits);

    /// <summary>Reads the cell of the grid's row into the next row of a batch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public virtual Diagnostic? Read(Grid grid, RowBatch batch, int index)
    {
        if (grid.Typed(Column.Position) is not null || remembered.Find(grid, Column.Position) is not { } known)
        {
            return ReadInFull(grid, batch, index);
        }

        known.PutInto(batch, index);
        return null;
    }

    /// <summary>Reads the cell of the grid's row, without the cache or a fast path.</summary>
    public Diagnostic? Read(Grid grid, out Value value) =>
        ReadCell(grid.Text(Column.Position), grid.Typed(Column.Position), grid.Line, out value);

    /// <summary>Reads text that is neither blank nor a spelling that the rulebook declares.</summary>
    protected abstract Diagnostic? Parse(ReadOnlySpan<char> text, long line, out Value value);

    /// <summary>Reads a cell that a workbook holds as a number, a date or a flag.</summary>
    protected virtual Diagnostic? Convert(TypedCell cell, long line, out Value value) =>
        Admit(cell.Value, cell.Value.ToString(), out value);

    /// <summary>Checks a value against the declaration of its input. The text is for the message.</summary>
    protected Diagnostic? Admit(Value given, ReadOnlySpan<char> text, out Value value) =>
        Field.TryConvert(given, out value) ? null : Refusal(text);

    protected virtual Diagnostic Refusal(ReadOnlySpan<char> text)
    {
        var refusal = Field.Refusal(Column.Subject, text.ToString());
        return refusal.Mend is null ? refusal with { Mend = "correct the cell." } : refusal;
    }

    protected Diagnostic Problem(string code, ReadOnlySpan<char> text, string rest, string fix) =>
        new(code, $"{Column.Subject} holds {Phrases.Quote(text)}, {rest}.") { Mend = fix };

    private Diagnostic? ReadInFull(Grid grid, RowBatch batch, int index)
    {
        var problem = Read(grid, out var value);
        if (problem is not null && Column.IsLenient && TryTakeAsBlank(grid))
        {
            (problem, value) = (null, Field.Default);
        }

        batch.Set(index, batch.Count, problem is null ? value : default);

        // An optional label changes no figure, so one that cannot be read is just blank.
        return Field.IsOptionalLabel ? null : problem;
    }

    // Only a yes or a no shows that a column of numbers means something else. Any other bad cell in it is refused.
    private bool TryTakeAsBlank(Grid grid)
    {
        var text = grid.Text(Column.Position);
        if (Column.IsNumeric && Words.Flag(text.ToString()) is null)
        {
            return false;
        }

        if (!hasWarnedOfBlanks)
        {
            hasWarnedOfBlanks = true;
            Conventions.Warn(
                DataCodes.UnreadValues,
                $"{Column.Subject} holds {Phrases.Quote(text)} on line {grid.Line}, which is no value of "
                    + $"'{Field.Name}'. All such cells were taken as blank. Correct them, or rename the column.");
        }

        return true;
    }

    private Diagnostic? ReadCell(ReadOnlySpan<char> text, TypedCell? typed, long line, out Value value)
    {
        value = default;
        if (typed?.Fault is { } fault)
        {
            return new(DataCodes.ErrorCell, $"{Column.Subject} {fault.Problem}.") { Mend = fault.Mend };
        }

        if (text.Length > limits.MaxFieldLength)
        {
            var excess = $"which is longer than the limit of {Phrases.Count(limits.MaxFieldLength)} characters";
            return Problem(Codes.OverLimit, text, excess, "shorten it.");
        }

        // Numbers and dates seldom repeat, so they are neither looked up among the spellings nor kept in the cache.
        var isFigure = Field.Kind != ValueKind.Text && !DeclaresDigits && text.ContainsAnyInRange('0', '9');
        var isDeclared = !isFigure && (text.IsEmpty || Field.TryMatch(text.ToString(), out _));
        var problem = isDeclared
            ? AdmitDeclared(text.ToString(), line, out value)
            : ReadUndeclared(text, typed, line, out value);
        var mayRepeat = !isFigure || Field.Kind == ValueKind.Flag;
        if (problem is null && typed is null && mayRepeat)
        {
            remembered.Add(text, new(value));
        }

        return problem;
    }

    private Diagnostic? ReadUndeclared(ReadOnlySpan<char> text, TypedCell? typed, long line, out Value value)
    {
        if (typed is not null)
        {
            return Convert(typed, line, out value);
        }

        if (text is ['#' or 'E', ..] && Words.IsError(text.ToString()))
        {
            value = default;
            var cause = $"a spreadsheet's error, where {Field.Need} is needed";
            return Problem(DataCodes.ErrorCell, text, cause, TypedCell.ErrorFix);
        }

        return Parse(text, line, out value);
    }

    // In free text, a word that the rulebook takes for blank, such as 0 or Other, might be a real name.
    private Diagnostic? AdmitDeclared(string text, long line, out Value value)
    {
        var problem = Admit(text, text, out value);
        var isWordForBlank = problem is null && value.IsBlank && text.Any(char.IsLetterOrDigit);
        var isFreeText = Field is { Kind: ValueKind.Text, Choices: [], IsLabel: false };
        if (isWordForBlank && isFreeText && notedBlanks.Add(text.ToUpperInvariant()))
        {
            Conventions.Tell(
                Severity.Note,
                $"{Phrases.Quote(text)} in {Column.Subject}, first on line {line}, was read as blank. "
                    + "If it is a real name, rename it.");
        }

        return problem;
    }
}
