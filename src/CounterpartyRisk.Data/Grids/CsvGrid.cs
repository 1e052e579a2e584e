using System.Runtime.CompilerServices;
using System.Text;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using nietras.SeparatedValues;

namespace CounterpartyRisk.Data.Grids;

/// <summary>The rows of a CSV file. Sep splits them; quotes are checked here, since a stray one would swallow rows.</summary>
internal sealed class CsvGrid : Grid
{
    private readonly DataFile file;
    private readonly Stream stream;
    private readonly Encoding encoding;
    private readonly MeteredReader source;
    private readonly CancellationToken cancellation;
    private SepReader? reader;
    private long nextLine;
    private bool hasQuotes;

    public CsvGrid(DataFile file, CsvDialect dialect, Limits limits, CancellationToken cancellation)
        : base(file.Name)
    {
        (this.file, Separator, this.cancellation) = (file, dialect.Separator, cancellation);
        encoding = TextEncoding.Of(dialect.Head, dialect.StatedEncoding);
        stream = file.OpenOrRefuse();
        source = new MeteredReader(new StreamReader(stream, encoding, false, 1 << 16), limits.MaxFieldLength);
        nextLine = dialect.HasSeparatorLine && source.ReadLine() is not null ? 2 : 1;
    }

    public char Separator { get; }

    public override double Progress => stream.Position / Math.Max(1.0, stream.Length);

    private SepReader Reader => reader ??= Sep.New(Separator)
        .Reader(options => options with { HasHeader = false, DisableColCountCheck = true, DisableFastFloat = true, InitialBufferLength = 1 << 15 })
        .From(source);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool MoveNext()
    {
        while (Advance())
        {
            var row = Reader.Current;
            (Line, nextLine) = (nextLine, nextLine + 1);
            (Count, hasQuotes, source.SinceRow) = (row.ColCount, row.Span.Contains('"'), 0);
            if (hasQuotes)
            {
                CheckQuotes(row);
                nextLine += row.Span.ContainsAny('\n', '\r') ? row.Span.CountAny('\n', '\r') - row.Span.Count("\r\n") : 0;
            }

            for (var position = 0; position < Count; position++)
            {
                if (!Text(position).IsEmpty)
                {
                    return true;
                }
            }

            cancellation.ThrowIfCancellationRequested();
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override ReadOnlySpan<char> Text(int position)
    {
        var text = Reader.Current[position].Span;
        return !hasQuotes && text is [> ' ' and <= '~', .., > ' ' and <= '~'] or [> ' ' and <= '~'] or [] ? text : Unwrapped(text);
    }

    public override Finding? Remark(bool readsFreeText) => readsFreeText && TextEncoding.HasFallenBack(encoding)
        ? new(Severity.Note, $"{Name}: the file is not in UTF-8, and was read as Windows-1252. If names look wrong, add --encoding.")
        : null;

    public override void Dispose()
    {
        reader?.Dispose();
        source.Dispose();
        stream.Dispose();
    }

    // Fixed-width exports pad with NUL, and DOS programs end a file with Ctrl+Z. ="007" is how an export keeps leading zeros.
    private static ReadOnlySpan<char> Unwrapped(ReadOnlySpan<char> text) => text.Trim().Trim("\0\u001A\uFEFF") switch
    {
        ['"', .. var inner, '"'] when !inner.Contains('"') => inner.Trim(),
        ['"', .. var inner, '"'] when IsDoubled(inner) => inner.Trim().ToString().Replace("\"\"", "\"", StringComparison.Ordinal),
        ['=', '"', .. var inner, '"'] when !inner.Contains('"') => inner.Trim(),
        var bare => bare.Trim(),
    };

    private static bool IsDoubled(ReadOnlySpan<char> inner) => inner.Count('"') == 2 * inner.Count("\"\"");

    private bool Advance()
    {
        try
        {
            return Reader.MoveNext();
        }
        catch (InvalidDataException e)
        {
            throw file.Refusal(Codes.OverLimit, e.Message, "look for a quote that is never closed, on this line or just below.", nextLine);
        }
        catch (IOException e)
        {
            throw file.Unreadable(e);
        }
    }

    // Quotes inside a bare field, as in: The "Best" Ltd, do no harm unless they hide a separator or a line end.
    private void CheckQuotes(SepReader.Row row)
    {
        for (var position = 0; position < Count; position++)
        {
            var text = row[position].Span.Trim();
            var isSound = (text is ['"', .. var inner, '"'] && (!inner.Contains('"') || IsDoubled(inner)))
                || (text.Count('"') % 2 == 0 && !text.ContainsAny(Separator, '\n', '\r'));
            if (!isSound)
            {
                var start = text.IndexOfAny('\n', '\r') is >= 0 and var end ? text[..end] : text;
                throw file.Refusal(
                    DataCodes.OpenQuote,
                    $"a quote in field {position + 1} is never closed: {Wording.Quote(start)}.",
                    "close it, or put the whole field in quotes and double the quote inside it.",
                    Line);
            }
        }
    }

    /// <summary>Stops a row without end long before it fills the memory.</summary>
    private sealed class MeteredReader(StreamReader text, int maxFieldLength) : TextReader
    {
        private readonly long maxRowLength = Math.Clamp(64L * maxFieldLength, 1 << 20, 1 << 22);

        public long SinceRow { get; set; }

        public override int Read() => text.Read();

        public override int Peek() => text.Peek();

        public override int Read(Span<char> buffer) => text.Read(buffer) is var count && (SinceRow += count) <= maxRowLength
            ? count
            : throw new InvalidDataException($"a row is longer than the limit of {Wording.Count(maxRowLength)} characters.");
    }
}
