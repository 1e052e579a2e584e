using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Sources;

/// <summary>Finds the headers that a source names in a file's header row.</summary>
internal static class ListedColumns
{
    private const int MaxListed = 20, MaxCompared = 100;

    /// <summary>A problem for each header that the file lacks or has twice. It points into the source.</summary>
    public static IEnumerable<Diagnostic> Problems(string file, HeaderRow header, Source source)
    {
        // A title more or less moves the header, and that is one problem however many headers are named.
        var hasMoved = source.HeaderRows.Length > 0 && source.HeadersNamed.All(named => header.PositionOf(named) < 0);
        if (hasMoved && source.HeadersNamed.FirstOrDefault() is { } first)
        {
            var fix = "if the header has moved, correct or delete 'header'; if not, " + Nearest(first, header, source);
            yield return first.At.Error(DataCodes.MissingHeader, Missing(first), fix);
            yield break;
        }

        foreach (var named in source.HeadersNamed.DistinctBy(named => named.Text, StringComparer.OrdinalIgnoreCase))
        {
            var subject = $"the header {Phrases.Quote(named.Text)}";
            string[] columns =
                [.. header.Cells.Index().Where(cell => named.Is(cell.Item)).Select(cell => Grid.Letters(cell.Index))];
            if (columns.Length == 0)
            {
                yield return named.At.Error(DataCodes.MissingHeader, Missing(named), Nearest(named, header, source));
            }
            else if (columns.Length > 1)
            {
                var places = Phrases.List(columns.Take(MaxListed), "and");
                yield return named.At.Error(
                    DataCodes.RepeatedHeader,
                    $"{subject} stands more than once on line {header.Line} of {file}, in columns {places}.",
                    "if a row above tells them apart, list both rows under 'header'. Otherwise rename one.");
            }
        }

        string Missing(NamedHeader named) =>
            $"{file} does not have the header {Phrases.Quote(named.Text)} on line {header.Line}.";
    }

    /// <summary>The file's columns for one that a source lists. A part's unit is null if it is in doubt.</summary>
    public static IEnumerable<(int Position, Unit? Unit)> PartsOf(SourceColumn column, HeaderRow header) =>
        from named in column.From.Concat(column.Minus)
        let position = header.PositionOf(named)
        select (position, UnitOf(column.Field, header.Cells[position]));

    // An ageing report's "Over 3 m" is not in millions, so a scale counts only where it can be nothing else.
    public static Unit? UnitOf(InputField field, string header) => ColumnNames.OwnUnit(field, header) switch
    {
        { Factor: > 1 } when header is not [.., ')' or ']'] && !Unit.MentionsScale(header) => null,
        var unit => unit,
    };

    private static string Nearest(NamedHeader named, HeaderRow header, Source source)
    {
        string[] all = [.. header.Cells.Select(TextKey.Clean).Where(cell => cell.Length > 0)];
        string[] free = [.. all.Where(cell => !source.HeadersNamed.Any(other => other.Is(cell)))];
        if (Phrases.DidYouMean(named.Text, all) is { } slip)
        {
            return slip;
        }

        var nearest = (free.Length > 0 ? free : all).MinBy(Distance);
        var listed = string.Join(", ", all.Take(MaxListed).Select(cell => Phrases.Quote(cell)));
        var more = all.Length > MaxListed ? " and more" : "";
        return $"the nearest is {Phrases.Quote(nearest)}. It has {listed}{more}.";

        // Words that were added to a header or dropped from it count for less than words that differ.
        double Distance(string cell)
        {
            var (a, b) = (Comparable(cell), Comparable(named.Text));
            var slips = Phrases.Distance(a, b) - (0.8 * Math.Abs(a.Length - b.Length));
            return slips / Math.Min(a.Length, b.Length);
        }

        static string Comparable(string text) => text[..Math.Min(text.Length, MaxCompared)].ToUpperInvariant();
    }
}
