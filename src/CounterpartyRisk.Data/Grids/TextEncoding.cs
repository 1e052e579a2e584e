using System.Text;

namespace CounterpartyRisk.Data.Grids;

/// <summary>Chooses the encoding of a text file.</summary>
internal static class TextEncoding
{
    /// <summary>
    /// The encoding that a byte-order mark, the user or a pattern of zero bytes gives. Otherwise it is UTF-8, in which
    /// any byte that is not valid is read as Windows-1252: that takes one pass, however late the first such byte comes.
    /// </summary>
    public static Encoding Of(ReadOnlySpan<byte> head, Encoding? stated) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        not [0xEF, 0xBB, 0xBF, ..] when stated is not null => stated,
        _ when Zeros(head, 1) => Encoding.Unicode,
        _ when Zeros(head, 0) => Encoding.BigEndianUnicode,
        _ => Encoding.GetEncoding(Encoding.UTF8.CodePage, EncoderFallback.ReplacementFallback, new WesternFallback()),
    };

    /// <summary>Whether an encoding from <see cref="Of"/> has met bytes that are not UTF-8.</summary>
    public static bool HasFallenBack(Encoding encoding) =>
        encoding.DecoderFallback is WesternFallback { WasUsed: true };

    // In UTF-16, the digits and separators of any script have a zero for one of their two bytes.
    private static bool Zeros(ReadOnlySpan<byte> head, int offset)
    {
        var count = 0;
        for (var i = offset; i < head.Length; i += 2)
        {
            count += head[i] == 0 ? 1 : 0;
        }

        return count > head.Length / 8;
    }

    private sealed class WesternFallback : DecoderFallback
    {
        public bool WasUsed { get; private set; }

        public override int MaxCharCount => 4;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer(this);

        private sealed class Buffer(WesternFallback owner) : DecoderFallbackBuffer
        {
            private string text = "";
            private int next;

            public override int Remaining => text.Length - next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                var western = CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1;
                (owner.WasUsed, text, next) = (true, western.GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => next < text.Length ? text[next++] : '\0';

            public override bool MovePrevious() => next > 0 && --next >= 0;
        }
    }
}
