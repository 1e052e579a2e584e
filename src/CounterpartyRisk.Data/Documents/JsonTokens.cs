using System.Text;
using System.Text.Json;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Documents;

/// <summary>
/// Reads a JSON file of any size as a stream of tokens. Comments and a comma after the last item are let pass.
/// </summary>
internal sealed class JsonTokens : IDisposable
{
    private const int MaxMembers = 100_000;

    private readonly DataFile file;
    private readonly Limits limits;
    private readonly Stream stream;
    private readonly byte[] buffer;
    private JsonReaderState state;
    private JsonTokenType type;
    private string? text;
    private int start, end, members, depth;
    private long line = 1, count;
    private bool isAllRead;

    private JsonTokens(DataFile file, Limits limits)
    {
        (this.file, this.limits) = (file, limits);
        var head = file.Head(512);
        var encoding = TextEncoding.Of(head, null);
        var bytes = file.OpenOrRefuse();
        bytes.Position = head.AsSpan().StartsWith(encoding.Preamble) ? encoding.Preamble.Length : 0;
        stream = encoding is UTF8Encoding ? bytes : Encoding.CreateTranscodingStream(bytes, encoding, Encoding.UTF8);

        // It holds the longest value allowed, even if every character is escaped.
        buffer = new byte[Math.Clamp(limits.MaxFieldLength * 6L, 1 << 16, 1 << 26) + 1_024];
        state = new(new()
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = limits.MaxYamlDepth + 1,
        });
    }

    private Origin At => new(file.Name, line);

    /// <summary>
    /// Checks the whole file, and gives all but the content of its lists, which is read again when it is asked for.
    /// </summary>
    public static Document Outline(DataFile file, Limits limits)
    {
        using var tokens = new JsonTokens(file, limits);
        tokens.MoveNext();
        var root = tokens.Value();
        tokens.MoveNext();
        return root;
    }

    public void Dispose() => stream.Dispose();

    private static IEnumerable<Document> Rows(DataFile file, Limits limits, long opening)
    {
        using var tokens = new JsonTokens(file, limits);
        tokens.MoveNext(toCount: opening);
        while (tokens.MoveNext() && tokens.type != JsonTokenType.EndArray)
        {
            tokens.members = 0;
            yield return tokens.Value();
        }
    }

    private Document Value()
    {
        var at = At;
        if (type == JsonTokenType.StartArray)
        {
            var rows = Rows(file, limits, count);
            MoveNext(toDepth: depth);
            return new(at) { Rows = rows };
        }

        if (type != JsonTokenType.StartObject)
        {
            return new(at) { Text = text };
        }

        var found = new List<Member>();
        while (MoveNext() && type == JsonTokenType.PropertyName)
        {
            var (name, nameAt) = (text ?? "", At);
            if (++members > MaxMembers)
            {
                throw file.Refusal(
                    Codes.OverLimit,
                    $"there are more than the limit of {Phrases.Count(MaxMembers)} keys.",
                    "give rows as a list.",
                    line);
            }

            MoveNext();
            found.Add(new(name, nameAt, Value()));
        }

        return new(at) { Members = found };
    }

    // Goes to the next token, or on to the first that is so far into the file and no deeper than this.
    private bool MoveNext(long toCount = 0, int toDepth = int.MaxValue)
    {
        try
        {
            while (!TryRead(toCount, toDepth))
            {
                if (isAllRead)
                {
                    return false;
                }

                Refill();
            }

            return true;
        }
        catch (JsonException e)
        {
            var reason = e.Message.Split(" LineNumber:")[0].Split(" Expected depth")[0];
            throw file.Refusal(
                DataCodes.BadJson,
                $"this is not valid JSON: {reason}",
                "check the brackets, commas and quotes here.",
                (e.LineNumber ?? 0) + 1);
        }
        catch (InvalidOperationException)
        {
            throw file.Refusal(
                DataCodes.BadJson,
                "a text here is not valid Unicode.",
                "save the file again with the encoding UTF-8.",
                line);
        }
        catch (IOException e)
        {
            throw file.Unreadable(e);
        }
    }

    private bool TryRead(long toCount, int toDepth)
    {
        var reader = new Utf8JsonReader(buffer.AsSpan(start..end), isAllRead, state);
        bool found;
        while ((found = reader.Read())
            && (++count < toCount || reader.CurrentDepth > toDepth)
            && reader.CurrentDepth < limits.MaxYamlDepth)
        {
        }

        var consumed = (int)reader.BytesConsumed;
        line += buffer.AsSpan(start, consumed).Count((byte)'\n');
        (start, state, type, depth) = (start + consumed, reader.CurrentState, reader.TokenType, reader.CurrentDepth);
        if (depth >= limits.MaxYamlDepth)
        {
            throw file.Refusal(
                Codes.OverLimit, $"this nests deeper than the limit of {limits.MaxYamlDepth} levels.", line: line);
        }

        text = !found ? null : type switch
        {
            JsonTokenType.String or JsonTokenType.PropertyName => reader.GetString(),
            JsonTokenType.Number or JsonTokenType.True or JsonTokenType.False =>
                Encoding.UTF8.GetString(reader.ValueSpan),
            _ => null,
        };
        return found;
    }

    private void Refill()
    {
        if (end - start == buffer.Length)
        {
            throw file.Refusal(
                Codes.OverLimit,
                $"a value is longer than the limit of {Phrases.Count(limits.MaxFieldLength)} characters.",
                line: line);
        }

        buffer.AsSpan(start..end).CopyTo(buffer);
        (start, end) = (0, end - start);
        end += stream.ReadAtLeast(buffer.AsSpan(end), buffer.Length - end, throwOnEndOfStream: false);
        isAllRead = end < buffer.Length;
    }
}
