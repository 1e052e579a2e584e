using CounterpartyRisk.Data.Doubts;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Cells;

/// <summary>Reads text, choices and flags.</summary>
internal sealed class WordReader(Column column, Conventions conventions, Limits limits)
    : CellReader(column, conventions, limits)
{
    // An optional label groups no rows.
    private readonly NearNames? names = column.Field.Choices is [] && !column.Field.IsOptionalLabel ? new() : null;

    protected override Diagnostic? Parse(ReadOnlySpan<char> text, long line, out Value value)
    {
        var clean = TextKey.Clean(text.ToString());
        if (Field.Kind == ValueKind.Flag)
        {
            // A database or a data frame writes a flag as 1.0 or 1,00.
            var word = clean is ['0' or '1', '.' or ',', '0'] or ['0' or '1', '.' or ',', '0', '0']
                ? clean[..1]
                : clean;
            return Admit(Words.Flag(word) is { } flag ? flag : (Value)clean, text, out value);
        }

        if (names?.Add(clean) is { } earlier)
        {
            Conventions.Warn(
                DataCodes.NearNames,
                $"{Column.Subject} has both {Phrases.Quote(earlier)} and, on line {line}, {Phrases.Quote(clean)}. "
                    + "They were taken as two. If they are the same, write them in the same way.");
        }

        value = default;
        var isFiller = (clean.Length <= 2 && NumberText.IsDash(clean))
            || (!Field.IsRequired && Words.IsPlaceholder(clean));
        return isFiller && Field.Choices.Count == 0
            ? Problem(
                Codes.BadInput,
                text,
                "which may stand for no value",
                Field.IsRequired ? "enter the text." : "leave the cell empty.")
            : Admit(clean, text, out value);
    }
}
