export function Japanese({ articles }) {
  return (
    <main>
      <h1>新着記事</h1>
      {articles.map((article) => (
        <article>
          <h2>
            <a href={article.url}>{article.title}</a>
          </h2>
          <p class="byline">著者：{article.author}</p>
          <p>{article.text}</p>
          <a href={article.url}>続きを読む</a>
        </article>
      ))}
    </main>
  );
}
