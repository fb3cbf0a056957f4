import { expect, test } from 'vitest';
import { Templates } from './templates.ts';

function render(files, formats, params) {
  const sources = Object.entries(files).map(([name, text]) => [`note.left/${name}.liquid`, text]);
  const templates = new Templates(new Map(sources));
  expect(templates.issues).toEqual([]);
  return templates.render('out', formats, { event: { type: 'note.left', params }, roles: [] });
}

test('text is escaped in HTML bodies only', () => {
  const source = '---\nsubject: {{ params.name }}\n---\n{{ params.name }}';
  const content = render({ 'out.html': source, 'out.txt': source }, ['html', 'txt'], {
    name: "O'Neil & Co",
  });
  expect(content).toEqual({
    html: 'O&#39;Neil &amp; Co',
    text: "O'Neil & Co",
    fields: { subject: "O'Neil & Co" },
  });
});

test('text is never a template, and cannot add a front-matter key', () => {
  const name = '{{ 1 | plus: 1 }}\nfrom: thief@evil.example\n---';
  const { fields } = render({ 'out.txt': '---\nsubject: Re {{ params.name }}\n---\n' }, ['txt'], {
    name,
  });
  expect(fields).toEqual({ subject: `Re ${name}` });
});

test('text is safe inside JSON strings, and the json filter writes whole values', () => {
  const params = { name: 'a", "admin": "\\\n', list: [1, { b: null }] };
  const source =
    '{"text": "Hi {{ params.name }}", "list": {{ params.list | json }}, "none": {{ params.no | json }}}';
  const { json } = render({ 'out.json': source }, ['json'], params);
  expect(json).toEqual({ text: `Hi ${params.name}`, list: params.list, none: null });
});

test('front matter may have CRLF line ends, quotes and filters with colons', () => {
  const source = `--- \r\nsubject: "Re: {{ params.title | default: "none" }}"\r\n---\r\nOne\r\n---\r\nTwo\r\n`;
  expect(render({ 'out.txt': source }, ['txt'], {})).toEqual({
    text: 'One\n---\nTwo',
    fields: { subject: 'Re: none' },
  });
});

test('only a whole line of front matter is a comment', () => {
  const source = '---\n# for buyers\nsubject: Order #{{ params.number }} has shipped\n---\n';
  const { fields } = render({ 'out.txt': source }, ['txt'], { number: 12 });
  expect(fields).toEqual({ subject: 'Order #12 has shipped' });
});

test('a notifier with no template gets a built-in one', () => {
  expect(render({}, ['html', 'txt'], { by: 'Ada', nested: {} })).toEqual({
    text: 'Note left\nby: Ada',
    fields: { subject: 'Note left' },
  });
});

test('a template can neither read files nor grow without end', () => {
  expect(() => render({ 'out.txt': '{% include "package.json" %}' }, ['txt'])).toThrow(
    /package\.json/,
  );
  const endless = '{% for i in (1..100000000) %}x{% endfor %}';
  expect(() => render({ 'out.txt': endless }, ['txt'])).toThrow(/limit exceeded/);
});
