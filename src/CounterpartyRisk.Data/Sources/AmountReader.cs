using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Sources;

/// <summary>
/// Works out a row's numbers from its cells: adds and subtracts them, gives them their sign, and scales them. The
/// rulebook's bounds hold for the result, so they are not checked here.
/// </summary>
internal sealed class AmountReader
{
    private readonly Terms[] terms;

    public AmountReader(BoundColumn[] columns, Conventions conventions, Limits limits)
    {
        List<SpellingReader> parts = [];
        terms = Array.ConvertAll(columns, column =>
        {
            var (first, field) = (parts.Count, Unbounded(column.Field, column.Rule.IsSum));
            parts.AddRange(
                from part in column.Parts
                let reader = CellReader.For(part with { Field = field }, conventions, limits)
                select new SpellingReader(column.Rule, reader));
            return new Terms(column, first, parts.Count - column.Rule.Minus.Length, parts.Count, column.Scale);
        });
        (Columns, Parts) = (columns, [.. parts]);
        Cells = new(new InputTable("", [.. parts.Select(part => part.Reader.Column.Field)]));
    }

    public BoundColumn[] Columns { get; }

    public SpellingReader[] Parts { get; }

    /// <summary>The row's cells as the file has them, in the order of <see cref="Parts"/>, as its first row.</summary>
    public RowBatch Cells { get; }

    /// <summary>A field for one cell of a computed number. Its default only says whether a dash is 0.</summary>
    public static InputField Unbounded(InputField field, bool blankIsZero) => new(field.Name, field.Kind)
    {
        IsOptional = !field.IsRequired,
        Default = blankIsZero || field.Default is { IsBlank: false, Code: 0 } ? new(field.Kind, 0) : default,
        BareMax = field.BareMax,
        ValueAliases = field.ValueAliases,
    };

    /// <summary>Reads one column's number, which may be blank, or gives its problem and the cell at fault.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Diagnostic Problem, Column Cell)? Read(Grid grid, int index, out decimal amount)
    {
        var term = terms[index];
        amount = 0;
        for (var i = term.First; i < term.End; i++)
        {
            if (Parts[i].Read(grid, Cells, i) is { } problem)
            {
                return (problem, Parts[i].Reader.Column);
            }
        }

        var (column, hasNegativeCell) = (term.Column, false);
        if (term.IsOneCell)
        {
            amount = DecimalBits.CopyInParts(Cells.Codes[term.First][0]);
        }
        else if (AddUp(term) is { } sum)
        {
            (amount, hasNegativeCell) = sum;
        }
        else
        {
            return TooLarge(column);
        }

        if (column.Sign is { } marks && Signed(grid, column, hasNegativeCell, ref amount) is { } unsigned)
        {
            return (unsigned, marks);
        }

        return term.Scale is { } factor && !TryMultiply(amount, factor, out amount) ? TooLarge(column) : null;
    }

    /// <summary>Scales or converts an amount, unless the result is too large. A blank stays blank.</summary>
    public static bool TryMultiply(decimal amount, decimal factor, out decimal product)
    {
        try
        {
            product = DecimalBits.IsBlank(amount) ? amount : DecimalBits.Multiply(amount, factor);
            return true;
        }
        catch (OverflowException)
        {
            product = decimal.MaxValue;
            return false;
        }
    }

    private static (Diagnostic, Column) TooLarge(BoundColumn column) =>
        (SingleCell.TooLarge(column.Parts[0]), column.Parts[0]);

    // Adds up the cells that were read. It gives null if the result is too large.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (decimal Amount, bool HasNegativeCell)? AddUp(Terms term)
    {
        var (amount, hasNegativeCell) = (term.First == term.End ? term.Column.Rule.Constant.Code : 0, false);
        try
        {
            for (var i = term.First; i < term.End; i++)
            {
                var cell = DecimalBits.CopyInParts(Cells.Codes[i][0]);
                if (DecimalBits.IsBlank(cell))
                {
                    amount = term.Column.Rule.IsSum ? amount : cell;
                    continue;
                }

                hasNegativeCell |= DecimalBits.Sign(cell) < 0;
                amount = i >= term.FirstMinus ? DecimalBits.Subtract(amount, cell)
                    : i == term.First ? cell
                    : DecimalBits.Add(amount, cell);
            }

            return (amount, hasNegativeCell);
        }
        catch (OverflowException)
        {
            return null;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Diagnostic? Signed(Grid grid, BoundColumn column, bool hasNegativeCell, ref decimal amount)
    {
        var (marks, isNothing) = (column.Rule.Sign!, DecimalBits.IsZero(amount));
        var mark = RowFilter.TextOf(grid, column.Sign!.Position);
        var isPlus = Pattern.MatchesAny(marks.Plus, mark);
        if (!isPlus && !Pattern.MatchesAny(marks.Minus, mark))
        {
            return mark.IsEmpty && isNothing ? null : UnknownMark(column.Sign, marks, mark);
        }

        if (hasNegativeCell || (!isNothing && decimal.IsNegative(amount)))
        {
            return TwoSigns(column, mark);
        }

        if (!isPlus && !isNothing)
        {
            amount = -amount;
        }

        return null;
    }

    private static Diagnostic UnknownMark(Column cell, SignMarks marks, ReadOnlySpan<char> mark)
    {
        var state = mark.IsEmpty ? "is blank" : $"holds {Phrases.Quote(mark)}";
        var known = Phrases.List(marks.Plus.Concat(marks.Minus).Select(listed => Phrases.Quote(listed.Text)));
        return new(DataCodes.BadSign, $"{cell.Subject} {state}, where {known} is needed.")
        {
            Mend = "correct the cell, or list the mark under 'plus' or 'minus'.",
        };
    }

    private static Diagnostic TwoSigns(BoundColumn column, ReadOnlySpan<char> mark) => new(
        DataCodes.BadSign,
        $"{column.Parts[0].Subject} is negative beside {Phrases.Quote(mark)} in {column.Sign?.Subject}, so its sign "
            + "is in doubt.")
    {
        Mend = "if the amounts have their signs already, delete 'sign' from the source.",
    };

    /// <summary>A column, the range of its parts, and its scale if that is not 1.</summary>
    private sealed record Terms(BoundColumn Column, int First, int FirstMinus, int End, decimal? Scale)
    {
        public decimal? Scale { get; } = Scale == 1 ? null : Scale;

        /// <summary>Whether there is nothing to add up.</summary>
        public bool IsOneCell { get; } = End - First == 1 && !Column.Rule.IsSum;
    }
}
