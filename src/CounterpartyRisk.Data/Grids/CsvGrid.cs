using System.Runtime.CompilerServices;
using System.Text;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using nietras.SeparatedValues;

namespace CounterpartyRisk.Data.Grids;

/// <summary>
/// The rows of a CSV file. Sep splits them; quotes are checked here, since a stray one would swallow rows.
/// </summary>
internal sealed class CsvGrid : Grid
{
    private readonly DataFile file;
    private readonly char separator;
    private readonly Stream stream;
    private readonly Encoding encoding;
    private readonly MeteredReader source;
    private readonly CancellationToken cancellation;
    private SepReader? reader;
    private long nextLine;

    public CsvGrid(DataFile file, CsvDialect dialect, Limits limits, CancellationToken cancellation)
        : base(file.Name)
    {
        (this.file, separator, this.cancellation) = (file, dialect.Separator, cancellation);
        encoding = TextEncoding.Of(dialect.Head, dialect.StatedEncoding);
        stream = file.OpenOrRefuse();
        source = new MeteredReader(new StreamReader(stream, encoding, false, 1 << 16), limits.MaxFieldLength);
        nextLine = dialect.HasSeparatorLine && source.ReadLine() is not null ? 2 : 1;
    }

    public override bool IsCommaSeparated => separator == ',';

    public override double Progress => stream.Position / Math.Max(1.0, stream.Length);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool MoveNext()
    {
        while (Advance() is { } split)
        {
            var row = split.Current;
            var text = row.Span;
            var cells = NewRow(text, row.ColCount);
            (Line, nextLine, source.SinceRow) = (nextLine, nextLine + 1, 0);
            var (start, filled, hasQuotes) = (0, 0, text.Contains('"'));
            for (var position = 0; position < cells.Length; position++)
            {
                var cell = row[position].Span;
                cells[position] = (start, cell.Length);
                start += cell.Length + 1;
                if (hasQuotes || (!cell.IsEmpty && !(IsVisible(cell[0]) && IsVisible(cell[^1]))))
                {
                    Unwrap(position);
                }

                filled |= cells[position].Length;
            }

            if (filled != 0)
            {
                return true;
            }

            cancellation.ThrowIfCancellationRequested();
        }

        return false;
    }

    public override Finding? Remark(bool readsFreeText) => readsFreeText && TextEncoding.HasFallenBack(encoding)
        ? new(
            Severity.Warning,
            $"{Name}: the file is not UTF-8, and was read as Windows-1252. If names look wrong, add --encoding.")
        : null;

    public override void Dispose()
    {
        reader?.Dispose();
        source.Dispose();
        stream.Dispose();
    }

    private static bool IsVisible(char c) => c is > ' ' and <= '~';

    // Fixed-width exports pad with NUL, and DOS programs end a file with Ctrl+Z.
    private static ReadOnlySpan<char> Trimmed(ReadOnlySpan<char> text) =>
        text.IsEmpty || (IsVisible(text[0]) && IsVisible(text[^1])) ? text : text.Trim().Trim("\0\u001A\uFEFF").Trim();

    private static bool IsDoubled(ReadOnlySpan<char> inner) => inner.Count('"') == 2 * inner.Count("\"\"");

    private SepReader? Advance()
    {
        try
        {
            reader ??= Sep.New(separator)
                .Reader(static options =>
                    options with { HasHeader = false, DisableColCountCheck = true, DisableFastFloat = true })
                .From(source);
            return reader.MoveNext() ? reader : null;
        }
        catch (InvalidDataException e)
        {
            throw file.Refusal(
                Codes.OverLimit,
                e.Message,
                "look for a quote that is never closed, on this line or just below.",
                nextLine);
        }
        catch (IOException e)
        {
            throw file.Unreadable(e);
        }
    }

    // ="007" is how an export keeps leading zeros. Quotes in a bare field do no harm unless they hide a separator or a
    // line end.
    private void Unwrap(int position)
    {
        var text = Text(position);
        nextLine += text.ContainsAny('\n', '\r') ? text.Count('\n') + text.Count('\r') - text.Count("\r\n") : 0;
        Shorten(position, Trimmed(Trimmed(text) switch
        {
            ['"', .. var inner, '"'] when !inner.Contains('"') => inner,
            ['"', .. var inner, '"'] when IsDoubled(inner) =>
                inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal),
            ['=', '"', .. var inner, '"'] when !inner.Contains('"') => inner,
            var bare when bare.Count('"') % 2 == 0 && !bare.ContainsAny(separator, '\n', '\r') => bare,
            var open => throw file.Refusal(
                DataCodes.OpenQuote,
                $"a quote in field {position + 1} is never closed: "
                    + $"{Phrases.Quote(open.ToString().Split('\n', '\r')[0])}.",
                "close it, or put the whole field in quotes and double the quote inside it.",
                Line),
        }));
    }

    /// <summary>Stops a row without end long before it fills the memory.</summary>
    private sealed class MeteredReader(StreamReader text, int maxFieldLength) : TextReader
    {
        private readonly long maxRowLength = Math.Clamp(64L * maxFieldLength, 1 << 20, 1 << 22);

        public long SinceRow { get; set; }

        public override int Read() => text.Read();

        public override int Peek() => text.Peek();

        public override int Read(Span<char> buffer) =>
            text.Read(buffer) is var count && (SinceRow += count) <= maxRowLength
                ? count
                : throw new InvalidDataException(
                    $"a row is longer than the limit of {Phrases.Count(maxRowLength)} characters.");
    }
}
