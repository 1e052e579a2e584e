using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Cells;

/// <summary>Reads amounts, numbers, rates and whole numbers.</summary>
internal sealed class NumberReader(Column column, Conventions conventions, Limits limits)
    : CellReader(column, conventions, limits)
{
    private const decimal MaxScalable = 1e19m;

    private readonly bool isPlain = column.Unit.Factor == 1 && column.Field.BareMax is null;
    private readonly bool takesAnyPositive =
        column.Field is { Max.IsBlank: true, Min.Code: <= 0, Choices.Count: 0, Kind: not ValueKind.Integer };

    private bool IsMoney => Field.Kind == ValueKind.Money;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Diagnostic? Read(Grid grid, RowBatch batch, int index)
    {
        ref var code = ref batch.Codes[index][batch.Count];
        var (position, mark) = (Column.Position, Conventions.Mark.Settled?.Reading ?? '\0');
        return isPlain && !DeclaresDigits && grid.Typed(position) is null
            && (grid.Short(position).TryNumber(mark, out code)
                || NumberText.TryPlain(grid.Text(position), mark, out code))
            && ((takesAnyPositive && !decimal.IsNegative(code)) || Field.Allows(code))
            ? null
            : base.Read(grid, batch, index);
    }

    /// <summary>The cell's number whatever the input's bounds, as a total needs it; null if it holds none.</summary>
    public decimal? Amount(Grid grid)
    {
        Value given;
        var problem = grid.Typed(Column.Position) is { } cell
            ? Given(cell, grid.Line, out given)
            : Given(grid.Text(Column.Position), grid.Line, out given);
        return problem is null && given.IsNumeric ? given.Code : null;
    }

    protected override Diagnostic? Parse(ReadOnlySpan<char> text, long line, out Value value) =>
        Given(text, line, out value) ?? Admit(value, text, out value);

    protected override Diagnostic? Convert(TypedCell cell, long line, out Value value) =>
        Given(cell, line, out value) ?? Admit(value, cell.Value.ToString(), out value);

    // The engine's advice to drop grouping is for plain spellings; here grouping is welcome.
    protected override Diagnostic Refusal(ReadOnlySpan<char> text)
    {
        var refusal = base.Refusal(text);
        return text.ContainsAny(", '") ? refusal with { Mend = "correct the cell." } : refusal;
    }

    private Diagnostic? Given(TypedCell cell, long line, out Value value)
    {
        value = default;
        var text = cell.Value.Kind == ValueKind.Rate ? cell.Value.ToDisplayString() : cell.Value.ToString();
        if (!cell.Value.IsNumeric)
        {
            return Refusal(text);
        }

        if (cell.IsShownScaled && (Column.StatedScale ?? Column.Unit.Factor) > 1)
        {
            const string Fix = "take the unit out of the header.";
            return Problem(DataCodes.BadUnit, text, "which its format and its header both scale", Fix);
        }

        if (IsMoney
            && Column.StatedScale is null
            && cell.ScaleLabel is { } label
            && Unit.Parse(label)?.Factor is var factor
            && factor != Column.Unit.Factor)
        {
            const string Fix = "put that unit into the header, in brackets, or take it out of the format.";
            var problem = Problem(DataCodes.BadUnit, text, $"which its format labels {Phrases.Quote(label)}", Fix);
            return problem with { Settle = $"scale: {(Value)(factor ?? 1)}" };
        }

        var number = cell.ShownSide switch
        {
            Side.Debit when IsMoney => Math.Abs(cell.Value.Code),
            Side.Credit when IsMoney => -Math.Abs(cell.Value.Code),
            _ => cell.Value.Code,
        };
        return InUnit(number, cell.Value.Kind == ValueKind.Rate, cell.Currency, text, line, out value);
    }

    private Diagnostic? Given(ReadOnlySpan<char> text, long line, out Value value)
    {
        value = default;
        if ((IsMoney ? NumberText.ParseAmount(text) : NumberText.Parse(text)) is not { } written)
        {
            value = 0m;
            return NumberText.IsDash(text) ? ProblemOfDash(text) : Refusal(text);
        }

        if (written is { Number: 0, Currency: not null } && Unit.Parse(text.ToString()) is { Factor: > 1 })
        {
            return Problem(
                DataCodes.BadUnit, text, "which is a unit, not an amount", "put it into the header, in brackets.");
        }

        var mark = Conventions.Mark;
        if (!mark.Agrees(written.Shows, text, line))
        {
            return Problem(
                DataCodes.MixedConventions,
                text,
                $"but {mark.Settled?.Grounds} makes the {(written.Shows == '.' ? "comma" : "point")} the decimal mark",
                "write all the numbers of the table with one decimal mark.");
        }

        if (written.Doubtful != 0 && mark.Decide() is null)
        {
            var readings = $"which may be {(Value)written.Number} or {(Value)(written.Number / 1000)}, "
                + "and no other cell shows the decimal mark";
            var problem = Problem(DataCodes.Ambiguous, text, readings, "state the decimal mark.");
            return problem with { Option = "--decimal comma or --decimal point" };
        }

        var isFraction = written.Doubtful != 0 && written.Doubtful == mark.Decide();
        var number = isFraction ? written.Number / 1000 : written.Number;
        number = written.IsPercent ? number / 100 : number;
        return InUnit(number, written.IsPercent, written.Currency, text, line, out value);
    }

    // A dash is 0 only in an amount, and only where a blank cell could not mean anything else.
    private Diagnostic? ProblemOfDash(ReadOnlySpan<char> text)
    {
        if (IsMoney && (Field.IsRequired || Field.Default is { IsBlank: false, Code: 0 }))
        {
            return null;
        }

        var fix = Field.IsRequired ? "enter the number." : "write 0, or leave the cell empty.";
        return Problem(Codes.BadInput, text, "which could mean 0 or no value", fix);
    }

    private Diagnostic? InUnit(
        decimal number, bool isPercent, string? currency, ReadOnlySpan<char> text, long line, out Value value)
    {
        value = default;
        var unit = Column.Unit;
        if ((isPercent && (Field.Kind is ValueKind.Money or ValueKind.Integer || unit.Factor > 1))
            || (currency is not null && Field.Kind is ValueKind.Rate or ValueKind.Integer)
            || (unit.Factor > 1 && Math.Abs(number) > MaxScalable))
        {
            return Refusal(text);
        }

        if (currency is not null)
        {
            var first = Conventions.Currency ??= (currency, $"line {line}");
            if (!Currency.MayBeSame(first.Code, currency))
            {
                var clash = $"in {currency}, but {first.Location} is in {first.Code}";
                return Problem(DataCodes.TwoCurrencies, text, clash, "convert all amounts to one currency.");
            }

            // A shared sign gives way to a code, so that "kr" cannot stand between SEK and NOK.
            Conventions.Currency = first.Code.Length < currency.Length ? (currency, $"line {line}") : first;
        }

        value = isPercent
            ? new(ValueKind.Rate, number)
            : new(unit.IsFraction ? ValueKind.Rate : ValueKind.Number, number * unit.Factor);
        return null;
    }
}
