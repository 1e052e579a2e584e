using CounterpartyRisk.Data.Grids;

namespace CounterpartyRisk.Data;

internal enum FileFormat
{
    Csv,
    Workbook,
    Json,
    Yaml,
    Xbrl,
}

/// <summary>
/// Tells a file's format from its first bytes before its name, since exports are often named .xls whatever they hold.
/// </summary>
internal static class FileFormats
{
    /// <param name="file">The file.</param>
    /// <param name="usual">The format of text whose name and start say nothing.</param>
    public static FileFormat Of(DataFile file, FileFormat usual)
    {
        var head = file.Head(512);
        if (head is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return FileFormat.Workbook;
        }

        var text = TextEncoding.Of(head, null).GetString(head).TrimStart('\uFEFF').TrimStart();
        if (text.Length == 0 && head.Length < 512)
        {
            throw file.Refusal(DataCodes.WrongFormat, "the file is empty.", "save or export it again.");
        }

        if (Path.GetFileName(file.Name).StartsWith("~$", StringComparison.Ordinal))
        {
            throw file.Refusal(
                DataCodes.Locked,
                "this is the lock file of an open workbook.",
                "give the name without the leading '~$'.");
        }

        if (file.Sheet is null && text is ['<', ..] && (file.Extension == ".XBRL" || MentionsXbrl(file)))
        {
            return FileFormat.Xbrl;
        }

        if (file.Sheet is not null || IsForeign(text))
        {
            throw file.Refusal(
                DataCodes.WrongFormat,
                file.Sheet is null
                    ? "this is not CSV, JSON, YAML or an Excel workbook."
                    : "this is not a workbook, so it has no sheets.",
                "open it in a spreadsheet program, and save it as xlsx or CSV.");
        }

        return file.Extension switch
        {
            ".JSON" => FileFormat.Json,
            ".YAML" or ".YML" => FileFormat.Yaml,
            ".CSV" or ".TSV" => FileFormat.Csv,
            _ => string.Concat(text.Split()) is ['{', '"', ..] or ['[', '{', '"', ..] ? FileFormat.Json : usual,
        };
    }

    // Comments may stand before the first element.
    private static bool MentionsXbrl(DataFile file)
    {
        var head = file.Head(1 << 14);
        return TextEncoding.Of(head, null).GetString(head).Contains("www.xbrl.org/", StringComparison.Ordinal);
    }

    private static bool IsForeign(string text) =>
        text is ['<', '?' or '!' or 'h' or 'H' or 't' or 'T', ..] or ['%', 'P', 'D', 'F', ..] or ['\u001F', ..]
        || text.AsSpan().ContainsAnyInRange('\u0001', '\u0008');
}
