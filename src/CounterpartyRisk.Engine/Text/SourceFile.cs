using System.Text;

namespace CounterpartyRisk.Engine.Text;

/// <summary>The text of a YAML or JSON file, with no byte-order mark and with line feeds for line ends.</summary>
internal sealed class SourceFile(string path, string text)
{
    private int[]? lineStarts;

    public string Path { get; } = path;

    public string Text { get; } = text.TrimStart('\uFEFF')
        .Replace("\r\n", "\n", StringComparison.Ordinal)
        .Replace('\r', '\n');

    private int[] LineStarts => lineStarts ??= [0, .. Enumerable.Range(1, Text.Length).Where(i => Text[i - 1] == '\n')];

    /// <summary>
    /// Reads UTF-8, UTF-16 or UTF-32. Other bytes are refused, since their code page cannot be known.
    /// </summary>
    public static SourceFile Read(string path, Func<Stream> open, int maxBytes)
    {
        using var content = new MemoryStream();
        try
        {
            using var stream = open();
            var buffer = new byte[16_384];
            for (int count; content.Length <= maxBytes && (count = stream.Read(buffer)) > 0;)
            {
                content.Write(buffer, 0, count);
            }

            if (content.Length > maxBytes)
            {
                var limit = Phrases.Count(maxBytes);
                throw Problem(Codes.OverLimit, $"the file is larger than the limit of {limit} bytes.", "Split it.");
            }

            return new SourceFile(path, Decode(content.ToArray()));
        }
        catch (DecoderFallbackException)
        {
            throw Problem(
                Codes.Unreadable, "the file is not in UTF-8 or UTF-16.", "Save it again with the encoding UTF-8.");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            var isMissing = e is FileNotFoundException or DirectoryNotFoundException;
            var message = isMissing ? "there is no such file." : $"the file cannot be read: {e.Message}";
            throw Problem(Codes.Unreadable, message, null);
        }

        RulebookException Problem(string code, string message, string? fix) =>
            new(new Diagnostic(code, message) { File = path, Mend = fix });
    }

    /// <summary>The line that holds an offset, counted from 1, and the offset at which it starts.</summary>
    public (int Number, int Start) LineAt(int offset)
    {
        var index = Array.BinarySearch(LineStarts, offset);
        index = index < 0 ? ~index - 1 : index;
        return (index + 1, LineStarts[index]);
    }

    public string RestOfLine(int offset) =>
        Text.IndexOf('\n', offset) is >= 0 and var end ? Text[offset..end] : Text[offset..];

    private static string Decode(byte[] bytes) => (bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => new UTF32Encoding(false, false, true),
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(true, false, true),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => new UnicodeEncoding(false, false, true),
        [0xFE, 0xFF, ..] or [0, not 0, ..] => new UnicodeEncoding(true, false, true),
        _ => (Encoding)new UTF8Encoding(false, true),
    }).GetString(bytes);
}
