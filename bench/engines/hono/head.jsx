import { Footer } from "./search.jsx";

function Layout({ entries, children }) {
  return (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <link rel="icon" href="/icon.svg" type="image/svg+xml" />
        <link rel="stylesheet" href="https://static.example.com/site.css" />
        <link rel="preconnect" href="https://images.example.com" />
        <meta name="theme-color" content="#0b7a75" />
        <meta property="og:site_name" content="Shop" />
        {entries}
      </head>
      <body>
        <header>
          <a href="/">Shop</a>
        </header>
        <main>{children}</main>
        <Footer />
      </body>
    </html>
  );
}

export function Head({ title, summary, description, url, image, price }) {
  const entries = (
    <>
      <title>{title} | Shop</title>
      <meta name="description" content={summary} />
      <link rel="canonical" href={url} />
      <meta property="og:title" content={title} />
      <meta property="og:description" content={summary} />
      <meta property="og:image" content={image} />
    </>
  );
  return (
    <Layout entries={entries}>
      <h1>{title}</h1>
      <img src={image} alt="" width="640" height="480" />
      <p>{description}</p>
      <p class="price">{price}</p>
    </Layout>
  );
}
