using System.Text;

namespace CounterpartyRisk.Data.Grids;

/// <summary>How a CSV file is written, as its first lines show.</summary>
internal sealed record CsvDialect(byte[] Head, Encoding? StatedEncoding, char Separator, bool HasSeparatorLine)
{
    private const int HeadBytes = 1 << 16;
    private const int HeadLines = 100;

    // The semicolon comes first so that a file of one column, which shows no separator, keeps its decimal commas.
    private const string Separators = ";\t|,";

    /// <summary>
    /// Takes the separator of a <c>sep=</c> line, or else the one that parts a line into the most known headers.
    /// </summary>
    public static CsvDialect Of(DataFile file, Encoding? stated, Func<string, bool> isHeader)
    {
        var head = file.Head(HeadBytes);
        var text = TextEncoding.Of(head, stated).GetString(head).TrimStart('\uFEFF');
        var lines = text.Split(['\r', '\n'], HeadLines + 1, StringSplitOptions.RemoveEmptyEntries);
        if (lines is [var first, ..] && text.StartsWith(first, StringComparison.Ordinal)
            && first.Trim('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var named, ..]
            && (named == '\t' || named is >= ' ' and <= '~' and not '"'))
        {
            return new(head, stated, named, HasSeparatorLine: true);
        }

        var best = (Headers: 0, Fields: 0, Separator: Separators[0]);
        for (var i = 0; i < Math.Min(lines.Length, HeadLines) && best.Headers < 2; i++)
        {
            foreach (var separator in Separators)
            {
                var fields = lines[i].Split(separator);
                var headers = fields.Count(field => isHeader(field.Trim().Trim('"')));
                if (headers > best.Headers || (headers == best.Headers && fields.Length > best.Fields))
                {
                    best = (headers, fields.Length, separator);
                }
            }
        }

        return new(head, stated, best.Separator, HasSeparatorLine: false);
    }
}
