using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Grids;

/// <summary>
/// The rows of a CSV file. They are split here, and not by a library, because a quote must count only at the start of
/// a field, as it does in a spreadsheet: the one in <c>Pipes 12" Ltd</c> is text.
/// </summary>
internal sealed class CsvGrid : Grid
{
    private const int BlockLength = 64;
    private const int FirstWindow = 1 << 15;
    private const int Incomplete = -1;

    private readonly DataFile file;
    private readonly char separator;
    private readonly Stream stream;
    private readonly Encoding encoding;
    private readonly StreamReader source;
    private readonly int maxRowLength;
    private readonly CancellationToken cancellation;

    // The text from 'next' to 'end' is read but not yet split. A line feed stands at 'end', so that every scan stops.
    private int next, end, window = FirstWindow;
    private long nextLine = 1;
    private (int Count, Lazy<bool>? IsAllowed) fit;
    private bool isAtEnd, hasQuotes, skipsLine;

    public CsvGrid(DataFile file, CsvDialect dialect, Limits limits, CancellationToken cancellation)
        : base(file.Name)
    {
        (this.file, separator, this.cancellation) = (file, dialect.Separator, cancellation);
        maxRowLength = (int)Math.Clamp(64L * limits.MaxFieldLength, 1 << 20, 1 << 22);
        encoding = TextEncoding.Of(dialect.Head, dialect.StatedEncoding);
        stream = file.OpenOrRefuse();
        source = new StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: false, FirstWindow / 2);
        skipsLine = dialect.HasSeparatorLine;
    }

    public override bool IsCommaSeparated => separator == ',';

    public override double Progress => stream.Position / Math.Max(1.0, stream.Length);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool MoveNext()
    {
        while (true)
        {
            var lineEnd = next < end ? Split() : Incomplete;

            // A carriage return is only known to stand alone once the character after it has been read.
            if (lineEnd == Incomplete || (lineEnd + 1 >= end && !isAtEnd))
            {
                if (isAtEnd)
                {
                    return false;
                }

                ReadMore();
                continue;
            }

            next = lineEnd + (Characters[lineEnd] == '\r' && Characters[lineEnd + 1] == '\n' ? 2 : 1);
            (Line, FreeFrom) = (nextLine++, window + BlockLength);
            if (skipsLine)
            {
                skipsLine = false;
            }
            else if (hasQuotes ? Unquote() : TrimCells())
            {
                if (Count != fit.Count && fit.IsAllowed?.Value == true && Count > 1)
                {
                    RoomForCells(fit.Count).AsSpan(Math.Min(Count, fit.Count)..fit.Count).Clear();
                    Count = fit.Count;
                }

                return true;
            }
        }
    }

    public override void Fit(int count, Lazy<bool> isAllowed) => fit = (count, isAllowed);

    public override Finding? Remark(bool readsFreeText)
    {
        const string Guessed =
            "the file is not UTF-8, and was read as Windows-1252. If names look wrong, state its encoding.";
        return readsFreeText && TextEncoding.HasFallenBack(encoding)
            ? new(Severity.Warning, $"{Name}: {Guessed}") { Option = "--encoding NAME" }
            : null;
    }

    public override void Dispose() => source.Dispose();

    /// <summary>A bit for each of the next 64 characters that is a separator, a quote or a line end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Marks(ReadOnlySpan<char> text, Vector128<byte> separators)
    {
        var block = MemoryMarshal.Cast<char, Vector128<ushort>>(text[..BlockLength]);
        return Marks(block[0], block[1], separators)
            | (Marks(block[2], block[3], separators) << 16)
            | (Marks(block[4], block[5], separators) << 32)
            | (Marks(block[6], block[7], separators) << 48);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Marks(Vector128<ushort> first, Vector128<ushort> second, Vector128<byte> separators)
    {
        var bytes = Vector128.NarrowWithSaturation(first, second);
        var found = Vector128.Equals(bytes, separators)
            | Vector128.Equals(bytes, Vector128.Create((byte)'"'))
            | Vector128.Equals(bytes, Vector128.Create((byte)'\n'))
            | Vector128.Equals(bytes, Vector128.Create((byte)'\r'));
        return found.ExtractMostSignificantBits();
    }

    /// <summary>Finds the cells of the next row, and gives the place of its line end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Split()
    {
        var (text, separators) = (Characters, Vector128.Create((byte)separator));
        var (start, count) = (next, 0);
        for (var block = start; ; block += BlockLength)
        {
            var places = RoomForCells(count + BlockLength);
            for (var marks = Marks(text.AsSpan(block), separators); marks != 0; marks &= marks - 1)
            {
                var at = block + BitOperations.TrailingZeroCount(marks);
                places[count++] = (start, at - start);
                start = at + 1;
                if (text[at] != separator)
                {
                    (Count, hasQuotes) = (count, text[at] == '"');
                    return hasQuotes ? SplitWithQuotes() : at;
                }
            }
        }
    }

    private int SplitWithQuotes()
    {
        Count = 0;
        for (var start = next; ; start++)
        {
            if (CsvField.Length(Characters.AsSpan(start..end), separator, isAtEnd) is not { } length)
            {
                return Incomplete;
            }

            RoomForCells(Count + 1)[Count++] = (start, length);
            start += length;
            if (Characters[start] != separator)
            {
                return start;
            }
        }
    }

    /// <summary>Takes the spaces off the cells, and says whether anything is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TrimCells()
    {
        var isFilled = false;
        for (var position = 0; position < Count; position++)
        {
            var text = Text(position);
            if (!CsvField.IsTrimmed(text))
            {
                Shorten(position, text = CsvField.Trim(text));
            }

            isFilled |= !text.IsEmpty;
        }

        return isFilled;
    }

    private bool Unquote()
    {
        var (start, (lastStart, lastLength)) = (Places[0].Start, Places[Count - 1]);
        var row = Characters.AsSpan(start..(lastStart + lastLength));
        var lines = row.ContainsAny('\n', '\r') ? row.ToString().Split(["\r\n", "\r", "\n"], default) : null;
        for (var position = 0; position < Count; position++)
        {
            if (!CsvField.TryUnquote(Text(position), out var text))
            {
                var rest = Characters.AsSpan(Places[position].Start).TrimStart();
                throw file.Refusal(
                    DataCodes.OpenQuote,
                    $"a quote in field {position + 1} is never closed: "
                        + $"{Phrases.Quote(rest[..rest.IndexOfAny('\n', '\r')])}.",
                    "close it, or put the whole field in quotes and double the quote inside it.",
                    Line);
            }

            Shorten(position, text);
        }

        nextLine += lines?.Length - 1 ?? 0;
        return lines is not null && SwallowedRows.AreAmong(lines, Texts(), separator)
            ? throw file.Refusal(
                DataCodes.OpenQuote,
                $"quotes make one field of lines {Line} to {nextLine - 1}, which look like rows of their own.",
                "delete the stray quotes. If it really is one field, take the line breaks out of it.",
                Line)
            : TrimCells();
    }

    private void ReadMore()
    {
        cancellation.ThrowIfCancellationRequested();
        var kept = Math.Max(end - next, 0);
        if (kept >= maxRowLength)
        {
            throw file.Refusal(
                Codes.OverLimit,
                $"a row is longer than the limit of {Phrases.Count(maxRowLength)} characters.",
                "look for a quote that is never closed, on this line or just below.",
                nextLine);
        }

        window = Math.Clamp(2 * kept, window, maxRowLength);
        var text = RoomForText(window + BlockLength);
        text.AsSpan(next, kept).CopyTo(text);
        try
        {
            (next, end) = (0, kept + source.ReadBlock(text.AsSpan(kept..window)));
        }
        catch (IOException e)
        {
            throw file.Unreadable(e);
        }

        isAtEnd = end < window;
        text[end] = '\n';
    }
}
