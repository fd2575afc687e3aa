import 'unified-bibtex/style.css'

export const metadata = {title: 'Citations in Next.js'}

export default function Layout({children}) {
  return (
    <html lang="en">
      <body style={{maxWidth: '44rem', margin: '2rem auto', padding: '0 1rem', lineHeight: 1.5}}>
        <main>{children}</main>
      </body>
    </html>
  )
}
