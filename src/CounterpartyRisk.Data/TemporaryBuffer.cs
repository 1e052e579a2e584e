namespace CounterpartyRisk.Data;

/// <summary>
/// Holds a stream of any size in a temporary file that no other user can open, and that goes with the process.
/// </summary>
internal static class TemporaryBuffer
{
    public static FileStream Create()
    {
        var path = Path.GetTempFileName();
        var options = OperatingSystem.IsWindows() ? FileOptions.DeleteOnClose : FileOptions.None;
        var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, 1 << 16, options);
        if (!OperatingSystem.IsWindows())
        {
            File.Delete(path);
        }

        return file;
    }

    /// <summary>
    /// Lets a stream that can be read only once, such as standard input, be opened any number of times.
    /// </summary>
    public static Func<Stream> Of(Func<Stream> openOnce, CancellationToken cancellation)
    {
        var copy = new Lazy<FileStream>(() =>
        {
            using var source = openOnce();
            var file = Create();

            // A read from a terminal or a pipe cannot be cancelled, so it is the wait for it that ends.
            Task.Run(() => source.CopyTo(file, 1 << 16), cancellation).WaitAsync(cancellation).GetAwaiter().GetResult();
            file.Flush();
            return file;
        });
        return () => new View(copy.Value);
    }

    /// <summary>Copies the rest of a stream now, and leaves it open. A small one is kept in memory.</summary>
    public static Func<Stream> CopyOf(Stream content)
    {
        const int MaxInMemory = 1 << 24;
        var buffer = new byte[1 << 16];
        Stream copy = new MemoryStream();

        // A web request's body may refuse a synchronous read.
        while (Task.Run(() => content.ReadAsync(buffer).AsTask()).GetAwaiter().GetResult() is > 0 and var count)
        {
            if (copy is MemoryStream { Length: > MaxInMemory } full)
            {
                full.WriteTo(copy = Create());
            }

            copy.Write(buffer, 0, count);
        }

        copy.Flush();
        var bytes = (copy as MemoryStream)?.ToArray();
        return bytes is not null ? () => new MemoryStream(bytes, writable: false) : () => new View((FileStream)copy);
    }

    private sealed class View(FileStream file) : Stream
    {
        public override bool CanRead => true;

        public override bool CanSeek => true;

        public override bool CanWrite => false;

        public override long Length { get; } = file.Length;

        public override long Position { get; set; }

        public override int Read(byte[] buffer, int offset, int count)
        {
            var read = RandomAccess.Read(file.SafeFileHandle, buffer.AsSpan(offset, count), Position);
            Position += read;
            return read;
        }

        public override long Seek(long offset, SeekOrigin origin) =>
            Position = offset + origin switch { SeekOrigin.Current => Position, SeekOrigin.End => Length, _ => 0 };

        public override void Flush()
        {
        }

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
