using System.Text;

namespace CounterpartyRisk.Reports;

/// <summary>Gives as a string what is otherwise written to a stream.</summary>
internal static class Utf8Text
{
    public static string Of(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }
}
