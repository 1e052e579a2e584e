using CounterpartyRisk.Data.Grids;

namespace CounterpartyRisk.Data.Cells;

/// <summary>
/// Tells a program's export, whose point is a decimal point, from a spreadsheet's. Commas between the fields are not
/// enough: LibreOffice writes them in every locale, and with a German number format it writes 1250 as 1.250.
/// </summary>
internal static class ProgramExport
{
    /// <summary>
    /// The first number with two readings, if commas part the fields and no cell is written for people; else null.
    /// </summary>
    public static (string Text, long Line)? FirstDoubtful(IEnumerable<Grid> rows, int[] numberColumns)
    {
        (string, long)? first = null;
        foreach (var row in rows)
        {
            if (!row.IsCommaSeparated || HasLocalSpelling(row))
            {
                return null;
            }

            foreach (var position in numberColumns)
            {
                var text = row.Text(position);
                if (NumberText.ParseAmount(text) is not { } number)
                {
                    continue;
                }

                // A program leaves off a fraction's last zeros, whereas groups of thousands often end in them.
                if (!NumberText.TryPlain(text, '.', out _) || (number.Doubtful != 0 && text[^1] == '0'))
                {
                    return null;
                }

                first ??= number.Doubtful != 0 ? (text.ToString(), row.Line) : null;
            }
        }

        return first;
    }

    private static bool HasLocalSpelling(Grid row)
    {
        for (var position = 0; position < row.Count; position++)
        {
            var text = row.Text(position);
            if (Words.IsLocalFlag(text)
                || (text.Contains(',') && NumberText.Parse(text) is not null)
                || (text.Count('.') > 1 && (NumberText.Parse(text) is not null || DateText.Parse(text) is not null)))
            {
                return true;
            }
        }

        return false;
    }
}
