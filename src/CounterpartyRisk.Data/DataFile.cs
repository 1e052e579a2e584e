using System.Security.Cryptography;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Reading;

namespace CounterpartyRisk.Data;

/// <summary>A file on disk, in a package or in an upload.</summary>
/// <param name="Name">Its name as messages show it.</param>
/// <param name="Open">Opens it as a stream that can seek. It may be called more than once.</param>
internal sealed record DataFile(string Name, Func<Stream> Open)
{
    /// <summary>The sheet that was asked for, as in <c>book.xlsx#Sheet</c>.</summary>
    public string? Sheet { get; init; }

    public string Extension => Path.GetExtension(Name).ToUpperInvariant();

    /// <summary>A file on disk. One that turns out to be a pipe is spooled.</summary>
    public static DataFile At(string path, CancellationToken cancellation = default)
    {
        Func<Stream>? spooled = null;
        return new(path, () =>
        {
            if (spooled is null)
            {
                var stream = new FileStream(
                    path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
                if (stream.CanSeek)
                {
                    return stream;
                }

                spooled = TemporaryBuffer.Of(() => stream, cancellation);
            }

            return spooled();
        });
    }

    /// <summary>
    /// The file that a name stands for, where the name of a workbook may be followed by <c>#Sheet</c>.
    /// </summary>
    public static DataFile? Find(string name, Func<string, DataFile?> find)
    {
        for (var hash = name.IndexOf('#'); hash >= 0; hash = name.IndexOf('#', hash + 1))
        {
            if (Path.GetExtension(name.AsSpan(0, hash)).StartsWith(".xls", StringComparison.OrdinalIgnoreCase))
            {
                return find(name[..hash]) is { } workbook ? workbook with { Sheet = name[(hash + 1)..] } : null;
            }
        }

        return find(name);
    }

    /// <summary>Opens it, or refuses it with the cause.</summary>
    public Stream OpenOrRefuse()
    {
        try
        {
            return Open();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Unreadable(e);
        }
    }

    /// <summary>Its first bytes, or all if it has fewer.</summary>
    public byte[] Head(int count)
    {
        using var stream = OpenOrRefuse();
        var bytes = new byte[count];
        try
        {
            return bytes[..stream.ReadAtLeast(bytes, count, throwOnEndOfStream: false)];
        }
        catch (IOException e)
        {
            throw Unreadable(e);
        }
    }

    /// <summary>The SHA-256 of its bytes; null if it cannot be read.</summary>
    public string? Sha256(CancellationToken cancellation)
    {
        try
        {
            using var stream = Open();
            using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
            var buffer = new byte[1 << 16];
            for (int count; (count = stream.Read(buffer)) > 0; cancellation.ThrowIfCancellationRequested())
            {
                hash.AppendData(buffer, 0, count);
            }

            return Convert.ToHexStringLower(hash.GetHashAndReset());
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Its entry in a reading statement, with nothing but its name and hash.</summary>
    public FileReading Entry(CancellationToken cancellation) => new(Name, new(() => Sha256(cancellation)));

    public RulebookException Refusal(string code, string message, string? fix = null, long line = 0) =>
        new(new Diagnostic(code, message) { File = Name, Line = line, Mend = fix });

    public RulebookException Unreadable(Exception cause) => cause switch
    {
        FileNotFoundException or DirectoryNotFoundException or ArgumentException =>
            Refusal(Codes.Unreadable, "there is no such file."),
        IOException when IsLock(cause.HResult) =>
            Refusal(DataCodes.Locked, "another program has locked the file.", "close it there."),
        UnauthorizedAccessException when Directory.Exists(Name) =>
            Refusal(Codes.Unreadable, "this is a folder, not a file."),
        _ => Refusal(Codes.Unreadable, $"the file cannot be read: {cause.Message}"),
    };

    // A sharing or lock violation on Windows, and EWOULDBLOCK on Linux and macOS.
    private static bool IsLock(int result) => (uint)result is 0x80070020 or 0x80070021 or 11 or 35;
}
