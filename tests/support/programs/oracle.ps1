# See ../programs.ts.
Add-Type -TypeDefinition @'
using System;
using System.Collections.Generic;
using System.Linq;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

public static class Oracle {
  static string Text(string field) => new string(MemoryMarshal.Cast<byte, char>((ReadOnlySpan<byte>)Convert.FromBase64String(field.Substring(1))));
  static string Json<Item>(IEnumerable<Item> items, Func<Item, object> show) => $"[{string.Join(",", items.Select(show))}]";
  static string Spans(Regex regex, Match match) => Json(Enumerable.Range(0, regex.GetGroupNumbers().Max() + 1).Select(number => match.Groups[number]), group => group.Success ? $"[{group.Index},{group.Index + group.Length}]" : "null");

  static string Outcome(Regex regex, string text, string template) {
    try {
      return template == "-" ? Json(regex.Matches(text), match => Spans(regex, match)) : Json(regex.Replace(text, Text(template)), unit => (int)unit);
    } catch (Exception error) {
      return $"\"{error.GetType().Name}\"";
    }
  }

  public static string Answer(string[] fields) {
    try {
      var regex = new Regex(Text(fields[0]), RegexOptions.CultureInvariant, TimeSpan.FromSeconds(2));
      return Json(fields.Skip(2), field => Outcome(regex, Text(field), fields[1]));
    } catch (ArgumentException) {
      return "null";
    }
  }
}
'@
while ($null -ne ($line = [Console]::ReadLine())) { [Console]::WriteLine([Oracle]::Answer($line.Split(" "))) }
